package org.shellfill.experiment.complexity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shellfill.experiment.complexity.Fill.Cost;

/** Every variant's cost on one scene. */
record Outcome(Scene scene, Map<Variant, Cost> costs) {

  Cost of(Variant variant) {
    return Objects.requireNonNull(costs.get(variant));
  }

  int shells(Variant variant) {
    return of(variant).counts().shells();
  }

  int holePixels() {
    return of(Variant.TRACKED).holePixels();
  }

  int lastDelayedShell() {
    return of(Variant.SMART).counts().lastDelayedShell();
  }

  /** The right-hand side of HMS, eq. 4.2. */
  int smartOrderBound() {
    return lastDelayedShell() + shells(Variant.TRACKED);
  }

  static List<Cost> costs(List<Outcome> outcomes, Variant variant) {
    return outcomes.stream().map(outcome -> outcome.of(variant)).toList();
  }
}
