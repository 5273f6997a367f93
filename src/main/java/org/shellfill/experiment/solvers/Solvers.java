package org.shellfill.experiment.solvers;

import java.util.List;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures damped Jacobi and SOR on the row systems of semi-implicit Guidefill. */
public final class Solvers implements Experiment {

  private final List<Experiment> parts;

  public Solvers(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    parts =
        List.of(
            new Rates(file, parameters, backend),
            new ShallowLine(file, parameters, backend),
            new Norms(file, parameters),
            new AlgorithmOne(file, parameters),
            new Errata(file));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return parts.stream().flatMap(part -> part.sweeps().stream()).toList();
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Findings> found = parts.stream().map(part -> part.findings(measurements)).toList();
    return new Findings(
        found.stream().flatMap(part -> part.tables().stream()).toList(),
        found.stream().flatMap(part -> part.figures().stream()).toList(),
        found.stream().flatMap(part -> part.claims().stream()).toList());
  }
}
