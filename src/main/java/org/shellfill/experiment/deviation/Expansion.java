package org.shellfill.experiment.deviation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.theory.VanishingViscosity;

/** Δ for März's weight beside its leading term as μ → ∞ (BM 2007, eq. 13). */
final class Expansion {

  private static final List<Double> ANGLES = List.of(30.0, 60.0, 80.0);
  private static final List<Double> MUS =
      IntStream.rangeClosed(0, 9).mapToObj(doublings -> Math.scalb(5.0, doublings)).toList();

  private record Term(double degreesFromNormal, double mu) {
    double leading() {
      return VanishingViscosity.deviationForLargeMu(mu, Angle.degrees(degreesFromNormal)).degrees();
    }

    double exact() {
      return Weighting.exponential(mu).deviation(degreesFromNormal);
    }

    double remainder() {
      return Math.abs(exact() - leading());
    }
  }

  private final Table table =
      Table.from(
              ANGLES.stream()
                  .flatMap(angle -> MUS.stream().map(mu -> new Term(angle, mu)))
                  .toList())
          .named("expansion")
          .titled("The deviation angle and its leading term in 1/μ")
          .real("theta_deg", Term::degreesFromNormal)
          .real("mu", Term::mu)
          .real("quadrature_deg", Term::exact)
          .real("leading_deg", Term::leading)
          .real("remainder_deg", Term::remainder)
          .build();

  Table table() {
    return table;
  }

  /** The order in 1/μ of the remainder over the last doubling, at the angle furthest from 2. */
  double worstOrder() {
    return ANGLES.stream()
        .map(angle -> table.where("theta_deg", angle).numbers("remainder_deg"))
        .map(
            rest ->
                StrictMath.log(rest[rest.length - 2] / rest[rest.length - 1]) / StrictMath.log(2))
        .max(Comparator.comparingDouble(order -> Math.abs(order - 2)))
        .orElseThrow();
  }

  Figure figure() {
    Plot terms =
        Plot.of("Quadrature (marks) and eq. 13 (lines)", Axis.log("μ"), Axis.log("Δ (degrees)"));
    Plot remainders = Plot.of("Their difference", Axis.log("μ"), Axis.log("remainder (degrees)"));
    for (double angle : ANGLES) {
      Selection rows = table.where("theta_deg", angle);
      String label = "θ = " + Numbers.show(angle) + "°";
      Colour colour = Colour.nth(ANGLES.indexOf(angle));
      terms =
          terms.with(
              Series.line("", rows, "mu", "leading_deg").coloured(colour),
              Series.marks(label, rows, "mu", "quadrature_deg").coloured(colour));
      remainders =
          remainders.with(Series.marks(label, rows, "mu", "remainder_deg").coloured(colour));
    }
    return Figure.named("expansion")
        .titled("The deviation angle of weight (11) as μ grows")
        .captioned("Δ falls like 1/μ, and what BM 2007, eq. 13 leaves out falls like 1/μ².")
        .columns(2)
        .with(terms, remainders);
  }
}
