package org.shellfill.experiment.complexity;

import static org.shellfill.experiment.setup.Numbers.show;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shellfill.experiment.complexity.Fill.Cost;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.theory.ParallelCost;

/** The counts as tables, and the plots that are drawn from them. */
final class ComplexityFigures {

  private static final Axis HOLE = Axis.log("hole size N (pixels)");

  private record Run(Variant variant, Cost cost) {}

  private record Sample(Growth growth, Cost cost) {}

  private final List<Growth> growths;
  private final Table counts;
  private final Table powerLaws;
  private final Table bounds;

  ComplexityFigures(List<Outcome> outcomes, List<Growth> growths) {
    this.growths = growths;
    counts = counts(outcomes);
    powerLaws = powerLaws(growths);
    bounds = bounds(outcomes);
  }

  List<Table> tables() {
    return List.of(exponents(), counts, powerLaws, bounds);
  }

  List<Figure> figures() {
    return List.of(
        Figure.named("complexity")
            .titled("Guidefill's cost with and without boundary tracking")
            .captioned(
                "Marks are counted by real fills in onion order. Each line has the exponent of HMS,"
                    + " Theorems 3 and 4, and passes through the largest hole's count. Shells are"
                    + " the time on enough processors, and work is the time on one.")
            .with(
                growthPlot(Quantity.WORK, "Work", "threads in all shells"),
                growthPlot(Quantity.THREADS, "Processors", "most threads in a shell"),
                growthPlot(Quantity.SHELLS, "Shells", "shells")),
        Figure.named("shell-bounds")
            .titled("Shells and their bounds")
            .captioned(
                "Marks are counted. Smart order makes pixels wait for the stripe's edges, so"
                    + " Theorem 4 no longer bounds the shells; Proposition 5 does.")
            .with(
                boundPlot("onion", "Theorem 4", Colour.BLACK),
                boundPlot("smart", "Proposition 5", Colour.SKY_BLUE)));
  }

  private Plot growthPlot(Quantity quantity, String title, String label) {
    List<Series> series = new ArrayList<>();
    Set<String> slopes = new LinkedHashSet<>();
    for (Growth growth : growths) {
      if (growth.quantity() == quantity) {
        boolean tracked = growth.variant() == Variant.TRACKED;
        Colour colour = tracked ? Colour.BLACK : Colour.ORANGE;
        String name = tracked ? "tracking" : "no tracking";
        Selection rows =
            powerLaws
                .where("quantity", quantity.label())
                .where("variant", growth.variant().label());
        slopes.add(show(growth.predictedExponent()));
        series.add(Series.marks(name, rows, "hole_pixels", "count").coloured(colour));
        series.add(
            Series.line(name + ", theory", rows, "hole_pixels", "power_law").coloured(colour));
      }
    }
    return Plot.of(title + ": slope " + String.join(" or ", slopes), HOLE, Axis.log(label))
        .with(series);
  }

  private Plot boundPlot(String order, String bound, Colour colour) {
    Selection rows = bounds.all();
    return Plot.of("In " + order + " order", HOLE, Axis.log("shells"))
        .with(
            Series.marks(order + " order", rows, "hole_pixels", order + "_shells").coloured(colour),
            Series.line("bound of " + bound, rows, "hole_pixels", order + "_bound")
                .coloured(colour));
  }

  private Table exponents() {
    return Table.from(growths)
        .named("exponents")
        .titled("Exponents of growth with the hole's size")
        .displayed()
        .groupedBy(1)
        .text("quantity", growth -> growth.quantity().label())
        .text("variant", growth -> growth.variant().label())
        .real(Column.named("predicted").fixed(1), Growth::predictedExponent)
        .real(Column.named("fitted").fixed(4), Growth::fittedExponent)
        .build();
  }

  private static Table counts(List<Outcome> outcomes) {
    List<Run> runs =
        Stream.of(Variant.values())
            .flatMap(variant -> outcomes.stream().map(at -> new Run(variant, at.of(variant))))
            .toList();
    return Table.from(runs)
        .named("counts")
        .titled("What each fill counted")
        .text("variant", run -> run.variant().label())
        .integer("hole_pixels", run -> run.cost().holePixels())
        .integer("image_pixels", run -> run.cost().imagePixels())
        .integer("shells", run -> run.cost().counts().shells())
        .integer("threads", run -> run.cost().counts().mostThreads())
        .integer("work", run -> run.cost().counts().work())
        .integer("last_delayed_shell", run -> run.cost().counts().lastDelayedShell())
        .integer("relaxed_shells", run -> run.cost().counts().relaxedShells())
        .real("seconds", run -> run.cost().seconds())
        .build();
  }

  private static Table powerLaws(List<Growth> growths) {
    List<Sample> samples =
        growths.stream()
            .flatMap(growth -> growth.costs().stream().map(cost -> new Sample(growth, cost)))
            .toList();
    return Table.from(samples)
        .named("power-laws")
        .titled("Counts beside the predicted power laws")
        .text("quantity", at -> at.growth().quantity().label())
        .text("variant", at -> at.growth().variant().label())
        .integer("hole_pixels", at -> at.cost().holePixels())
        .real("count", at -> at.growth().quantity().of(at.cost().counts()))
        .real("power_law", at -> at.growth().predictedAt(at.cost().holePixels()))
        .build();
  }

  private static Table bounds(List<Outcome> outcomes) {
    return Table.from(outcomes)
        .named("shell-bounds")
        .titled("Shells and their bounds")
        .integer("hole_pixels", Outcome::holePixels)
        .integer("onion_shells", at -> at.shells(Variant.TRACKED))
        .integer("onion_bound", at -> ParallelCost.mostShells(at.holePixels()))
        .integer("smart_shells", at -> at.shells(Variant.SMART))
        .integer("smart_bound", Outcome::smartOrderBound)
        .build();
  }
}
