package org.shellfill.experiment.blur;

import java.util.List;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures the blur of inpainted rows, and holds it against HHS 2018, Conjecture 1. */
public final class BlurExperiment implements Experiment {

  private final Parts parts;

  public BlurExperiment(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    parts =
        Keys.locate(
            file,
            () ->
                Parts.of(
                    new Slices(file, parameters, backend),
                    new Variances(file, parameters, backend),
                    new ErrorOrder(file, parameters, backend)));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return parts.sweeps();
  }

  @Override
  public Findings findings(Measurements measurements) {
    return parts.findings(measurements);
  }
}
