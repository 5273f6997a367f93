package org.shellfill.experiment.deviation;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.NormalCosine;
import org.shellfill.stencil.Offset;
import org.shellfill.theory.VanishingViscosity;

/** Judges the claims of BM 2007, Theorems 1 and 2. */
final class DeviationClaims {

  private final ClaimSpec quarterNormal;
  private final ClaimSpec symmetry;
  private final ClaimSpec between;
  private final ClaimSpec expansionOrder;
  private final ClaimSpec edgeLimit;
  private final ClaimSpec edgeInpainted;
  private final ClaimSpec approach;

  DeviationClaims(ExperimentFile file) {
    quarterNormal = file.claim("quarter-normal");
    symmetry = file.claim("symmetry");
    between = file.claim("between-guide-and-normal");
    expansionOrder = file.claim("expansion");
    edgeLimit = file.claim("edge-limit");
    edgeInpainted = file.claim("edge-inpainted");
    approach = file.claim("approach");
  }

  List<Claim> ofTheLimit(Collection<LimitCurve> curves, Expansion expansion) {
    Offset telea = VanishingViscosity.onDisc(new NormalCosine()).coefficient(Angle.degrees(90));
    DoubleSummaryStatistics shares =
        curves.stream().flatMapToDouble(LimitCurve::sharesOfTheAngle).summaryStatistics();
    return List.of(
        quarterNormal
            .near(0, Math.hypot(telea.dx(), telea.dy() - 0.25))
            .withNote("the distance from c₀ to n/4, by quadrature"),
        symmetry
            .near(0, curves.stream().mapToDouble(LimitCurve::asymmetry).max().orElseThrow())
            .withNote("largest breach in degrees, by quadrature"),
        between.holds(
            "0 < Δ/θ ≤ 1",
            String.format(Locale.ROOT, "%.3g ≤ Δ/θ ≤ %.3g", shares.getMin(), shares.getMax()),
            shares.getMin() > 0 && shares.getMax() <= 1 + between.tolerance()),
        expansionOrder
            .near(2, expansion.worstOrder())
            .withNote("order of the remainder in 1/μ, by quadrature"));
  }

  List<Claim> ofTheEdge(double printed, Reading edge) {
    int radius = edge.run().radius();
    return List.of(
        edgeLimit.near(printed, edge.limit()).withNote("degrees, by quadrature"),
        edgeInpainted
            .near(0, (edge.measured() - printed) / Reading.pixelDegrees(radius))
            .withNote(
                String.format(
                    Locale.ROOT,
                    "miss in units of 1/r radians: Δ = %.2f° at r = %d",
                    edge.measured(),
                    radius)));
  }

  List<Claim> ofTheInpainter(List<Reading.MeanMiss> misses) {
    return misses.stream()
        .map(Reading.MeanMiss::weighting)
        .distinct()
        .map(weighting -> approach(weighting, misses))
        .toList();
  }

  private Claim approach(Weighting weighting, List<Reading.MeanMiss> misses) {
    Reading.MeanMiss worst =
        misses.stream()
            .filter(miss -> miss.weighting().equals(weighting))
            .max(Comparator.comparingDouble(DeviationClaims::inPixels))
            .orElseThrow();
    return approach
        .forCase(weighting.id())
        .near(0, inPixels(worst))
        .withNote("largest mean miss in units of 1/r radians, at r = " + worst.radius());
  }

  private static double inPixels(Reading.MeanMiss miss) {
    return miss.degrees() / Reading.pixelDegrees(miss.radius());
  }
}
