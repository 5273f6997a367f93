package org.shellfill.experiment.parallel;

import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Looks for a parallel solver as fast as SOR, and asks whether SOR is fast for every stencil. */
public final class ParallelSolvers {

  private ParallelSolvers() {}

  public static Experiment of(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    return Parts.of(
        new Costs(file, parameters),
        new ScanAccuracy(file, parameters, backend),
        new ScheduleLimit(file, parameters),
        new OtherStencils(file, parameters));
  }
}
