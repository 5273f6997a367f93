package org.shellfill.experiment.solvers;

import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures damped Jacobi and SOR on the row systems of semi-implicit Guidefill. */
public final class Solvers {

  private Solvers() {}

  public static Experiment of(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    return Parts.of(
        new Rates(file, parameters, backend),
        new ShallowLine(file, parameters, backend),
        new Norms(file, parameters),
        new AlgorithmOne(file, parameters),
        new Errata(file));
  }
}
