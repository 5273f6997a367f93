package org.shellfill.experiment.kinking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.theory.KinkingCurve;

/** The kinking curves as tables and plots (HHS 2018, Figures 21 and 29). */
final class KinkingFigures {

  /** How far from a jump, in degrees, each side of it is drawn. */
  private static final double BESIDE_A_JUMP = 1e-6;

  /** A corner of a limit curve; a NaN direction lifts the pen. */
  private record Corner(Curve curve, double guideDegrees, double degrees) {}

  private final List<Curve> curves;
  private final int columns;
  private final Table kinking;
  private final Table misses;
  private final Table limits;

  KinkingFigures(List<Curve> curves, List<Reading> readings, int methodCount) {
    this.curves = curves;
    columns = methodCount == 1 || methodCount > 4 ? 3 : methodCount;
    kinking =
        byCurve(readings, Reading::curve)
            .named("kinking")
            .titled("Measured and predicted transport directions")
            .real("angle_deg", Reading::guideDegrees)
            .real("measured_deg", at -> Reading.degrees(at.measured()))
            .real("predicted_deg", at -> Reading.degrees(at.predicted()))
            .real("limit_deg", at -> Reading.degrees(at.limit()))
            .build();
    misses =
        byCurve(
                readings.stream()
                    .sorted(Comparator.comparingDouble(Reading::guideLineDegrees))
                    .toList(),
                Reading::curve)
            .named("misses")
            .titled("Measured less predicted direction")
            .real("angle_deg", Reading::guideDegrees)
            .real(
                "miss_deg", at -> Reading.degrees(at.measured()) - Reading.degrees(at.predicted()))
            .real("guide_line_deg", Reading::guideLineDegrees)
            .real("measured_deg", at -> Reading.degrees(at.measured()))
            .real("predicted_deg", at -> Reading.degrees(at.predicted()))
            .build();
    limits =
        byCurve(curves.stream().flatMap(curve -> corners(curve).stream()).toList(), Corner::curve)
            .named("limit-curves")
            .titled("The corners of the curves for μ → ∞")
            .real("angle_deg", Corner::guideDegrees)
            .real("limit_deg", Corner::degrees)
            .build();
  }

  List<Table> tables() {
    return List.of(kinking, misses, limits);
  }

  List<Figure> figures() {
    return List.of(
        Figure.named("kinking")
            .titled("Direction of the inpainted line against the guide")
            .captioned(
                "Marks are measured from inpainted pixels (HHS 2018, Figure 29), over the curves for"
                    + " μ → ∞ (Figure 21). Away from the diagonal, the method kinks. A guide"
                    + " has no mark if its semi-implicit row system is singular, as at 0° for large μ.")
            .columns(columns)
            .with(curves.stream().map(this::curvePlot).toList()),
        Figure.named("misses")
            .titled("Measured direction less the stencil's centre of mass")
            .captioned("The prediction is HHS 2018, eq. 35, at the same μ as the measurement.")
            .columns(columns)
            .with(curves.stream().map(this::missPlot).toList()));
  }

  private Plot curvePlot(Curve curve) {
    Series theory =
        curve.limit().isPresent()
            ? Series.line("theory, μ → ∞", curve.rowsOf(limits), "angle_deg", "limit_deg")
            : Series.line("theory, same μ", curve.rowsOf(misses), "guide_line_deg", "predicted_deg")
                .coloured(Colour.ORANGE);
    return Plot.of(curve.title(), halfTurn("guide θ (degrees)"), halfTurn("line θ* (degrees)"))
        .with(
            Series.dashed("no kink", curve.rowsOf(limits), "angle_deg", "angle_deg")
                .coloured(Colour.GREY),
            theory,
            marks(curve, "measured_deg"))
        .withEqualAspect();
  }

  private Plot missPlot(Curve curve) {
    return Plot.of(curve.title(), halfTurn("guide θ (degrees)"), Axis.linear("miss (degrees)"))
        .with(marks(curve, "miss_deg"));
  }

  private Series marks(Curve curve, String column) {
    return Series.marks(curve.method().label(), curve.rowsOf(misses), "guide_line_deg", column)
        .coloured(curve.method().colour());
  }

  private static Axis halfTurn(String label) {
    return Axis.linear(label).range(0, 180).tickStep(45);
  }

  /** The curve is straight between its jumps, so their two sides are all that a plot needs. */
  private static List<Corner> corners(Curve curve) {
    Optional<KinkingCurve> limit = curve.limit();
    List<Double> breaks = new ArrayList<>(List.of(0.0));
    limit.ifPresent(known -> known.jumps().forEach(jump -> breaks.add(jump.degrees())));
    breaks.add(180.0);
    List<Corner> corners = new ArrayList<>();
    for (int piece = 1; piece < breaks.size(); piece++) {
      double end = breaks.get(piece);
      for (double guide :
          new double[] {breaks.get(piece - 1) + BESIDE_A_JUMP, end - BESIDE_A_JUMP}) {
        corners.add(
            new Corner(
                curve, guide, Reading.degrees(limit.map(to -> to.at(Angle.degrees(guide))))));
      }
      corners.add(new Corner(curve, end, Double.NaN));
    }
    return corners;
  }

  private static <R> Table.Builder<R> byCurve(List<R> rows, Function<R, Curve> curve) {
    return Table.from(rows)
        .text("method", row -> curve.apply(row).method().name())
        .integer("radius", row -> curve.apply(row).radius())
        .real("mu", row -> curve.apply(row).mu());
  }
}
