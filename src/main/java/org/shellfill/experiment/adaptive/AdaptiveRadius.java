package org.shellfill.experiment.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.strip.StripBackend;

/** Sets a radius that grows at shallow guides beside the semi-implicit step. */
public final class AdaptiveRadius implements Experiment {

  private final ExperimentFile file;
  private final Parameters parameters;
  private final Sweep<Setup, Outcome.Measured> sweep;

  /** The adaptive radius runs only on the CPU, so all forms are filled there. */
  public AdaptiveRadius(ExperimentFile file, StripBackend backend) {
    this(GuidefillBackend.cpu(), file);
  }

  AdaptiveRadius(GuidefillBackend backend, ExperimentFile file) {
    this.file = file;
    parameters = file.parameters(Parameters.class);
    List<Setup> setups = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      for (double guide : parameters.angles().values().stream().sorted().toList()) {
        setups.add(
            new Setup(
                variant, parameters.radius(), parameters.maxRadius(), parameters.mu(), guide));
      }
    }
    sweep =
        Sweep.of(
                "shallow-guide",
                setups,
                Outcome.Measured.class,
                (Setup setup) -> Outcome.measure(setup, backend))
            .withCost(setup -> 1e5 * Math.pow(setup.neededRadius(), 2));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        sweep.points().stream().map(at -> new Outcome(at, measurements.of(sweep, at))).toList();
    Figure figure = AdaptiveFigure.of(outcomes, parameters);
    return new Findings(
        figure.tables(), List.of(figure), new AdaptiveClaims(file, parameters, outcomes).all());
  }
}
