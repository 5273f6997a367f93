package org.shellfill.experiment.straightedge;

import java.util.List;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** The synthetic examples of BM 2007, set against the limit in which colour is only transported. */
public final class StraightEdge implements Experiment {

  private final Parts parts;

  /** Whole images are filled on the CPU, whatever the strip's back end. */
  public StraightEdge(ExperimentFile file, StripBackend backend) {
    this(file, Stage.FAITHFUL);
  }

  StraightEdge(ExperimentFile file, Stage stage) {
    Parameters parameters = file.parameters(Parameters.class);
    parts =
        Parts.of(
            new Edges(file, stage, parameters),
            new Shocks(file, stage, parameters),
            new Tensors(file, stage),
            new Circle(file, stage, parameters.radius()));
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
