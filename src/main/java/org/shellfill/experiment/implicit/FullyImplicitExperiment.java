package org.shellfill.experiment.implicit;

import java.util.List;
import java.util.OptionalLong;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.strip.StripBackend;

/** Whether solving for a whole hole at once removes artifacts, and whether it can be afforded. */
public final class FullyImplicitExperiment implements Experiment {

  private final long seed;
  private final Parts parts;

  /** Whole images are filled on the CPU, whatever the strip's back end. */
  public FullyImplicitExperiment(ExperimentFile file, StripBackend backend) {
    this(file, Stage.FAITHFUL, FullyImplicit.defaults());
  }

  FullyImplicitExperiment(ExperimentFile file, Stage stage, FullyImplicit counted) {
    Parameters parameters = file.parameters(Parameters.class);
    seed = parameters.seed();
    parts =
        Parts.of(
            new Accuracy(file, stage, parameters),
            new Edges(file, stage, parameters),
            new Shocks(file, stage, parameters),
            new Comparison(file, stage, parameters),
            new SolverWork(file, counted, parameters));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return parts.sweeps();
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(seed);
  }

  @Override
  public Findings findings(Measurements measurements) {
    return parts.findings(measurements);
  }
}
