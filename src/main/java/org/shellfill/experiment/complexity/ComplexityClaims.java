package org.shellfill.experiment.complexity;

import static org.shellfill.experiment.complexity.Variant.CORRIDOR;
import static org.shellfill.experiment.complexity.Variant.SMART;
import static org.shellfill.experiment.complexity.Variant.TRACKED;
import static org.shellfill.experiment.complexity.Variant.UNTRACKED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.theory.ParallelCost;

/** Judges the counts. A claim about every scene reports the scene that comes off worst. */
final class ComplexityClaims {

  private final ClaimSpec exponent;
  private final ClaimSpec shellBound;
  private final ClaimSpec partition;
  private final ClaimSpec samePicture;
  private final ClaimSpec smartOrder;
  private final ClaimSpec splineLength;
  private final ClaimSpec corridor;

  ComplexityClaims(ExperimentFile file) {
    exponent = file.claim("exponent");
    shellBound = file.claim("shell-bound");
    partition = file.claim("partition");
    samePicture = file.claim("same-picture");
    smartOrder = file.claim("smart-order");
    splineLength = file.claim("spline-length");
    corridor = file.claim("corridor");
  }

  List<Claim> judge(List<Outcome> outcomes, List<Growth> growths) {
    List<Claim> claims = new ArrayList<>();
    for (Growth growth : growths) {
      claims.add(
          exponent
              .forCase(growth.quantity().label() + "-" + growth.variant().label())
              .near(growth.predictedExponent(), growth.fittedExponent()));
    }
    claims.add(
        atMost(
            shellBound,
            outcomes,
            at -> ParallelCost.mostShells(at.holePixels()),
            at -> at.shells(TRACKED)));
    claims.add(
        equal(
            partition,
            outcomes,
            Outcome::holePixels,
            at -> Quantity.WORK.of(at.of(TRACKED).counts())));
    claims.add(samePicture(outcomes));
    claims.add(atMost(smartOrder, outcomes, Outcome::smartOrderBound, at -> at.shells(SMART)));
    claims.add(
        atMost(splineLength, outcomes, at -> at.scene().splineLength(), Outcome::lastDelayedShell));
    claims.add(
        equal(corridor, outcomes, at -> at.of(CORRIDOR).holePixels(), at -> at.shells(CORRIDOR)));
    return claims;
  }

  private Claim samePicture(List<Outcome> outcomes) {
    long faulty =
        outcomes.stream()
            .filter(
                at ->
                    at.of(TRACKED).checksum() != at.of(UNTRACKED).checksum()
                        || at.costs().values().stream().anyMatch(cost -> cost.unfilledPixels() > 0))
            .count();
    return samePicture
        .near(0, (double) faulty)
        .withNote("scenes, of %s, that differ or are left unfinished".formatted(outcomes.size()));
  }

  private static Claim atMost(
      ClaimSpec spec,
      List<Outcome> outcomes,
      ToDoubleFunction<Outcome> bound,
      ToDoubleFunction<Outcome> count) {
    Outcome worst = worst(outcomes, at -> count.applyAsDouble(at) / bound.applyAsDouble(at));
    return spec.atMost(bound.applyAsDouble(worst), count.applyAsDouble(worst))
        .withNote("the tightest of %s sizes".formatted(outcomes.size()));
  }

  private static Claim equal(
      ClaimSpec spec,
      List<Outcome> outcomes,
      ToDoubleFunction<Outcome> predicted,
      ToDoubleFunction<Outcome> count) {
    Outcome worst =
        worst(outcomes, at -> Math.abs(count.applyAsDouble(at) - predicted.applyAsDouble(at)));
    return spec.near(predicted.applyAsDouble(worst), count.applyAsDouble(worst))
        .withNote("the worst of %s sizes".formatted(outcomes.size()));
  }

  /** Of scenes that are equally bad, the largest. */
  private static Outcome worst(List<Outcome> outcomes, ToDoubleFunction<Outcome> badness) {
    return Collections.max(
        outcomes, Comparator.comparingDouble(badness).thenComparingInt(Outcome::holePixels));
  }
}
