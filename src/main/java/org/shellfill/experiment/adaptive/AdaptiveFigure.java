package org.shellfill.experiment.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** Kinking, blur and cost, side by side. */
final class AdaptiveFigure {

  private static final Axis GUIDE = Axis.log("guide θ (degrees)");

  private AdaptiveFigure() {}

  static Figure of(List<Outcome> outcomes, Parameters parameters) {
    Table table = table(outcomes);
    Series jacobi =
        Series.dashed(
                "Semi-implicit, Jacobi",
                rows(table, Variant.SEMI_IMPLICIT),
                "angle_deg",
                "parallel_reads")
            .coloured(Variant.SEMI_IMPLICIT.colour);
    return Figure.named("adaptive-radius")
        .titled(
            "A radius that grows from %s to at most %s, μ = %s"
                .formatted(
                    parameters.radius(), parameters.maxRadius(), Numbers.show(parameters.mu())))
        .captioned(
            "Ours. Marks are measured by inpainting, and the lines in the top row are HHS 2018, eq. 35"
                + " and 75. Costs are counted: the pixels in an average, times the sweeps that settle"
                + " a row to half a grey level, with SOR unless dashed.")
        .columns(2)
        .with(
            Plot.of("Kinking", GUIDE, Axis.linear("line less guide (degrees)"))
                .with(withTheory(table, "kink_deg")),
            Plot.of("Blur", GUIDE, Axis.log("blur σ²/(y·h) (pixels² a row)").range(1e-2, 1e4))
                .with(withTheory(table, "blur")),
            Plot.of("Work", GUIDE, Axis.log("pixels read for each one filled"))
                .with(counted(table, "sequential_reads"))
                .with(jacobi),
            Plot.of("Reach", GUIDE, Axis.log("furthest pixel read (pixels)"))
                .with(counted(table, "reach")));
  }

  private static Table table(List<Outcome> outcomes) {
    return Table.from(outcomes)
        .named("adaptive-radius")
        .titled("Kinking, blur and cost of four forms of Guidefill")
        .text("variant", at -> at.setup().variant().toString())
        .real("angle_deg", at -> at.setup().degrees())
        .real("kink_deg", Outcome::kink)
        .real("predicted_kink_deg", Outcome::predictedKink)
        .real("blur", Outcome::blur)
        .real("predicted_blur", Outcome::predictedBlur)
        .real("reach", at -> at.cost().reach())
        .integer("taps", at -> at.cost().taps())
        .integer("sor_sweeps", at -> at.cost().sorSweeps())
        .integer("jacobi_sweeps", at -> at.cost().jacobiSweeps())
        .integer("sequential_reads", at -> at.cost().sequentialReads())
        .integer("parallel_reads", at -> at.cost().parallelReads())
        .build();
  }

  private static List<Series> withTheory(Table table, String column) {
    List<Series> series = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      series.add(
          Series.line("", rows(table, variant), "angle_deg", "predicted_" + column)
              .coloured(variant.colour));
    }
    series.addAll(counted(table, column));
    return series;
  }

  private static List<Series> counted(Table table, String column) {
    return Arrays.stream(Variant.values())
        .map(
            variant ->
                Series.marks(variant.label, rows(table, variant), "angle_deg", column)
                    .coloured(variant.colour))
        .toList();
  }

  private static Selection rows(Table table, Variant variant) {
    return table.where("variant", variant.toString());
  }
}
