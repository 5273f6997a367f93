package org.shellfill.experiment.adaptive;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;

/** Judges the outcomes. The comparisons are made at the guides for which the ball grows. */
record AdaptiveClaims(ExperimentFile file, Parameters parameters, List<Outcome> outcomes) {

  /** Beside this blur, a smaller one is compared absolutely. */
  private static final double SMALL_BLUR = 1e-3;

  List<Claim> all() {
    return List.of(
        file.claim("direction")
            .near(0, largest(outcomes, at -> Math.abs(at.kink() - at.predictedKink())))
            .withNote("largest miss in degrees"),
        file.claim("blur")
            .near(
                0,
                largest(
                    outcomes,
                    at ->
                        Math.abs(at.blur() - at.predictedBlur())
                            / (at.predictedBlur() + SMALL_BLUR)))
            .withNote("largest relative miss"),
        whereGrown("no-kinking", 0, at -> Math.abs(at.kink()), "largest kink in degrees"),
        whereGrown(
            "linear-blur",
            1,
            at -> at.blur() / (at.setup().cotangent() + 0.25),
            "largest ratio of blur to cot θ + ¼"),
        whereGrown(
            "sharper",
            1,
            at -> at.blur() / rival(at).blur(),
            "largest ratio of adaptive to semi-implicit blur"),
        whereGrown(
            "fewer-reads",
            1,
            at -> (double) at.cost().sequentialReads() / rival(at).cost().sequentialReads(),
            "largest ratio of adaptive to SOR's reads"));
  }

  private Claim whereGrown(String id, double bound, ToDoubleFunction<Outcome> value, String note) {
    ClaimSpec spec = file.claim(id);
    if (!parameters.isSharp()) {
      return spec.skipped("it is claimed only for sharp weights, μ ≥ 10·r");
    }
    List<Outcome> grown =
        outcomes.stream()
            .filter(at -> at.setup().variant() == Variant.ADAPTIVE)
            .filter(at -> at.setup().grownRadius() > parameters.radius())
            .toList();
    return grown.isEmpty()
        ? spec.skipped("no guide lies between arcsin(1/max_radius) and arcsin(1/radius)")
        : spec.atMost(bound, largest(grown, value))
            .withNote(note + ", over " + grown.size() + " guides");
  }

  private Outcome rival(Outcome adaptive) {
    return outcomes.stream()
        .filter(at -> at.setup().variant() == Variant.SEMI_IMPLICIT)
        .filter(at -> at.setup().degrees() == adaptive.setup().degrees())
        .findFirst()
        .orElseThrow();
  }

  private static double largest(List<Outcome> among, ToDoubleFunction<Outcome> value) {
    return among.stream().mapToDouble(value).max().orElseThrow();
  }
}
