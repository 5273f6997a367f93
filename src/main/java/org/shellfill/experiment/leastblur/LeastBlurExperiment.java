package org.shellfill.experiment.leastblur;

import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures how little a method can blur without kinking, and what negative weights would buy. */
public final class LeastBlurExperiment {

  private LeastBlurExperiment() {}

  public static Experiment of(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    return Keys.locate(
        file,
        () ->
            Parts.of(
                new Optimum(file, parameters, backend), new CubicTrial(file, parameters, backend)));
  }
}
