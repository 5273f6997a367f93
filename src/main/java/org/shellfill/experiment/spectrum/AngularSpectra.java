package org.shellfill.experiment.spectrum;

import java.util.List;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Finds the directions along which each method can extend a line, exactly and by inpainting. */
public final class AngularSpectra implements Experiment {

  private final List<Experiment> parts;

  public AngularSpectra(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    parts =
        List.of(
            new Spectra(file, parameters.radii(), backend),
            new WorkedExamples(file, backend),
            new Fans(file, parameters.fan(), backend),
            new CriticalAngles(file, parameters, backend));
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
