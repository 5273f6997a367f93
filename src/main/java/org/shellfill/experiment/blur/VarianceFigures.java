package org.shellfill.experiment.blur;

import java.util.List;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** The variances as a table and as plots, in image widths squared. */
final class VarianceFigures {

  /** Below this many pixels², a variance is drawn as none; it would stretch the log axis. */
  private static final double INVISIBLE = 1e-3;

  private final List<Variance> variances;
  private final Table table;
  private final Axis varianceAxis;

  VarianceFigures(List<Variance> variances) {
    this.variances = variances;
    table =
        GuidedMethod.table(variances, Variance::method)
            .named("variance")
            .titled("The blur's variance from the image, the walk and eq. 75")
            .text("sweep", at -> at.varied().toString())
            .real("mu", at -> at.method().mu())
            .real("h", at -> 1.0 / at.size())
            .real("y", at -> (double) at.row() / at.size())
            .real("image", at -> scaled(at.image(), at))
            .real("walk", at -> scaled(at.walk(), at))
            .real("formula", at -> scaled(at.formula(), at))
            .build();
    varianceAxis = Axis.log("variance σ² (image widths²)");
  }

  private static double scaled(double pixelsSquared, Variance at) {
    return pixelsSquared / at.size() / at.size();
  }

  Table table() {
    return table;
  }

  List<Figure> figures() {
    return List.of(
        Figure.named("variance-angle")
            .titled("Blur against the guide")
            .captioned(
                "At y = 1 (HHS 2018, Figure 27). Variances under 0.001 pixels² are off the scale."
                    + " Where eq. 75 gives none, the image may still show the overshoot's. At 0° and"
                    + " 180° a semi-implicit row system is singular for large μ.")
            .with(methods(Variance.Varied.ANGLE).stream().map(this::anglePlot).toList()),
        Figure.named("variance-scaling")
            .titled("Blur against depth, pixel size and μ")
            .captioned(
                "Eq. 75 is proportional to y·h. With a horizontal guide, the semi-implicit blur grows"
                    + " without bound in μ, while the direct one settles. A method"
                    + " that does not blur at the guide is not drawn.")
            .with(
                plot(Variance.Varied.DEPTH, "y", Axis.log("depth y (image widths)")),
                plot(Variance.Varied.H, "h", Axis.log("pixel size h")),
                plot(Variance.Varied.MU, "mu", Axis.linear("μ"))));
  }

  private Plot anglePlot(NamedMethod method) {
    List<Variance> swept = along(Variance.Varied.ANGLE);
    double floor = scaled(INVISIBLE, swept.get(0));
    double ceiling =
        swept.stream()
            .mapToDouble(at -> scaled(at.image(), at))
            .filter(Double::isFinite)
            .reduce(1000 * floor, Math::max);
    return Plot.of(
            method.label(),
            Axis.linear("guide θ (degrees)").tickStep(45),
            varianceAxis.range(floor, 3 * ceiling))
        .with(series(Variance.Varied.ANGLE, method, "angle_deg"));
  }

  private Plot plot(Variance.Varied varied, String column, Axis axis) {
    Plot plot =
        Plot.of(
            "θ = " + Numbers.show(along(varied).get(0).method().degrees()) + "°",
            axis,
            varianceAxis);
    for (NamedMethod method : methods(varied)) {
      if (along(varied).stream()
          .anyMatch(at -> at.method().method().equals(method) && at.image() >= INVISIBLE)) {
        plot = plot.with(series(varied, method, column));
      }
    }
    return plot;
  }

  private List<Series> series(Variance.Varied varied, NamedMethod method, String column) {
    Selection rows = table.where("sweep", varied.toString()).where("method", method.name());
    return List.of(
        Series.line("eq. 75", rows, column, "formula"),
        Series.dashed("exact law of the walk", rows, column, "walk").coloured(Colour.GREY),
        Series.marks(method.label(), rows, column, "image").coloured(method.colour()));
  }

  private List<Variance> along(Variance.Varied varied) {
    return variances.stream().filter(at -> at.varied() == varied).toList();
  }

  private List<NamedMethod> methods(Variance.Varied varied) {
    return along(varied).stream().map(at -> at.method().method()).distinct().toList();
  }
}
