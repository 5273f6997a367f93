package org.shellfill.harness.run;

import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;

/**
 * An experiment that is ready to run.
 *
 * @param command the command line that repeats it, for the manifest
 */
public record PlannedExperiment(ExperimentFile file, Experiment experiment, String command) {
  public String name() {
    return file.name();
  }
}
