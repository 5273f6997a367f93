package org.shellfill.experiment.complexity;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.experiment.complexity.Fill.Cost;
import org.shellfill.experiment.setup.Backends;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Fills one scene at many scales, and counts Guidefill's shells, threads and work. */
public final class Complexity implements Experiment {

  private final Parameters parameters;
  private final ComplexityClaims claims;
  private final Sweep<Fill, Cost> fills;

  public Complexity(ExperimentFile file, StripBackend backend) {
    parameters = file.parameters(Parameters.class);
    claims = new ComplexityClaims(file);
    List<Fill> points =
        parameters.scenes().stream()
            .flatMap(scene -> Stream.of(Variant.values()).map(variant -> fill(variant, scene)))
            .toList();
    fills =
        Sweep.of(
                "guidefill-cost",
                points,
                Cost.class,
                (Fill fill) -> fill.measure(Backends.guidefill(backend)))
            .withCost(Fill::effort);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(fills);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        parameters.scenes().stream().map(scene -> outcome(scene, measurements)).toList();
    List<Growth> growths = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      for (Variant variant : List.of(Variant.TRACKED, Variant.UNTRACKED)) {
        growths.add(new Growth(variant, quantity, Outcome.costs(outcomes, variant)));
      }
    }
    ComplexityFigures drawn = new ComplexityFigures(outcomes, growths);
    return new Findings(drawn.tables(), drawn.figures(), claims.judge(outcomes, growths));
  }

  private Outcome outcome(Scene scene, Measurements measurements) {
    Map<Variant, Cost> costs = new EnumMap<>(Variant.class);
    for (Variant variant : Variant.values()) {
      costs.put(variant, measurements.of(fills, fill(variant, scene)));
    }
    return new Outcome(scene, costs);
  }

  private Fill fill(Variant variant, Scene scene) {
    return new Fill(variant, scene, parameters.radius(), parameters.mu());
  }
}
