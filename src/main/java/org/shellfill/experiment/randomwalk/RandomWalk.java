package org.shellfill.experiment.randomwalk;

import java.util.List;
import java.util.OptionalLong;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Holds the stopped random walk of HHS 2018, sections 6.3 and 7, against the inpainter. */
public final class RandomWalk implements Experiment {

  private final Parts parts;
  private final long seed;

  public RandomWalk(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    seed = parameters.seed();
    parts =
        Keys.locate(
            file,
            () ->
                Parts.of(
                    new Density(file, parameters, backend),
                    new Identity(file, parameters, backend),
                    new MeanBound(file, parameters, backend),
                    new Concentration(file, parameters, backend)));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return parts.sweeps();
  }

  @Override
  public Findings findings(Measurements measurements) {
    return parts.findings(measurements);
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(seed);
  }
}
