package org.shellfill.experiment.artifacts;

import java.util.List;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** The artifacts of HHS 2018, section 2.2, and the remedies of HMS, each on a scene of its own. */
public final class Artifacts implements Experiment {

  private final Parts parts;

  /** Whole images are filled on the CPU, whatever the strip's back end. */
  public Artifacts(ExperimentFile file, StripBackend backend) {
    this(file, Stage.FAITHFUL);
  }

  Artifacts(ExperimentFile file, Stage stage) {
    Parameters parameters = file.parameters(Parameters.class);
    Tuning tuning = parameters.tuning();
    parts =
        Parts.of(
            new BrokenLines(file, stage, tuning, parameters.angle().values()),
            new BrightSpots(file, stage, tuning),
            new FillOrder(file, stage, tuning),
            new Bleeding(file, stage, tuning),
            new BrokenCurve(file, stage, tuning),
            new Degradation(file, stage, tuning, parameters.widths()));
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
