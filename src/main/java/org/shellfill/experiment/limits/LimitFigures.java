package org.shellfill.experiment.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.shellfill.experiment.limits.Outcome.Aimed;
import org.shellfill.experiment.limits.Outcome.Filled;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** The distances to both limits as tables and plots (HHS 2018, Figure 30). */
final class LimitFigures {

  private static final String RADIUS = "radius r (pixels)";
  private static final String MAERZ = "to Bornemann and März's limit";

  private final List<Outcome> outcomes;
  private final Table distances;
  private final Table path;
  private final Table directions;

  LimitFigures(List<Outcome> outcomes) {
    this.outcomes = outcomes;
    distances =
        columns(Outcome::grid)
            .named("distances")
            .titled("Distances from the inpainted image to its two limits")
            .real("separation", at -> at.fill().separation())
            .real("square_constant", at -> at.distances().squareConstant())
            .build();
    path = columns(Outcome::path).named("path").titled("The distances on the path h = r⁻³").build();
    List<Aimed> headings =
        outcomes.stream().flatMap(outcome -> outcome.headings().stream()).toList();
    directions =
        Table.from(headings)
            .named("directions")
            .titled("The inpainter's direction, and those of the two limits")
            .integer("example", at -> at.heading().example().number())
            .integer("radius", at -> at.heading().radius())
            .real("measured_deg", at -> at.directions().measured())
            .real("fixed_ratio_deg", at -> at.directions().fixedRatio())
            .real("maerz_deg", at -> at.directions().maerz())
            .real("measured_gap_deg", at -> at.directions().measuredGap())
            .real("predicted_gap_deg", at -> at.directions().predictedGap())
            .real("pixel_deg", at -> Math.toDegrees(1.0 / at.heading().radius()))
            .build();
  }

  List<Table> tables() {
    return List.of(distances, directions, path);
  }

  Figure distances() {
    List<Plot> plots = new ArrayList<>();
    for (int level : outcomes.get(0).levels()) {
      for (Outcome outcome : outcomes) {
        Example example = outcome.example();
        Selection rows = rows(distances, example).where("level", level);
        plots.add(
            Plot.of(
                    example.title() + ", h = 1/" + (1 << level),
                    Axis.linear(RADIUS),
                    distanceAxis(example))
                .with(
                    Series.joinedMarks("to the fixed-ratio limit", rows, "radius", "fixed_ratio"),
                    toMaerz(rows)));
      }
    }
    return Figure.named("distances")
        .titled("Distance from the inpainted image to each limit")
        .captioned(
            "Both distances are measured (HHS 2018, Figure 30). They close up as r grows, and"
                + " wherever the two limits happen to share a direction.")
        .columns(2)
        .with(plots);
  }

  Figure meeting() {
    return Figure.named("meeting")
        .titled("The two limits meet as the radius grows")
        .captioned(
            "Above, the angle between the inpainter's direction and Bornemann and März's (HHS 2018,"
                + " eq. 39). Below, the distance to their limit as h and 1/r vanish together (Theorem 3).")
        .columns(2)
        .with(outcomes.stream().map(outcome -> gapPlot(outcome.example())).toList())
        .with(outcomes.stream().map(outcome -> pathPlot(outcome.example())).toList());
  }

  Figure square() {
    return Figure.named("square")
        .titled("Is one distance the square of the other?")
        .captioned(
            "The distance to the fixed-ratio limit over the square of that to Bornemann and März's."
                + " If one were about the square of the other, the levels would share one curve.")
        .columns(2)
        .with(outcomes.stream().map(this::constantPlot).toList());
  }

  private Plot gapPlot(Example example) {
    Selection rows = rows(directions, example);
    return Plot.of(
            example.title(), Axis.log(RADIUS), Axis.log("angle between directions (degrees)"))
        .with(
            Series.dashed("1/r radians", rows, "radius", "pixel_deg").coloured(Colour.GREY),
            Series.line("fixed-ratio limit", rows, "radius", "predicted_gap_deg"),
            Series.marks(example.method().label(), rows, "radius", "measured_gap_deg")
                .coloured(example.method().colour()));
  }

  private Plot pathPlot(Example example) {
    return Plot.of(example.title() + ", h ≈ 1/r³", Axis.log(RADIUS), distanceAxis(example))
        .with(toMaerz(rows(path, example)));
  }

  private Plot constantPlot(Outcome outcome) {
    Example example = outcome.example();
    Plot plot = Plot.of(example.title(), Axis.linear(RADIUS), Axis.log("least constant C(r)"));
    for (int level : outcome.levels()) {
      Selection rows = rows(distances, example).where("level", level);
      plot =
          plot.with(
              Series.joinedMarks("h = 1/" + (1 << level), rows, "radius", "square_constant")
                  .coloured(Colour.nth(outcome.levels().indexOf(level))));
    }
    return plot;
  }

  private static Series toMaerz(Selection rows) {
    return Series.joinedMarks(MAERZ, rows, "radius", "maerz").coloured(Colour.SKY_BLUE);
  }

  private static Axis distanceAxis(Example example) {
    return Axis.log(example.data().norm().label() + " distance");
  }

  private static Selection rows(Table table, Example example) {
    return table.where("example", example.number());
  }

  private Table.Builder<Filled> columns(Function<Outcome, List<Filled>> fills) {
    return Table.from(outcomes.stream().map(fills).flatMap(List::stream).toList())
        .integer("example", at -> at.fill().example().number())
        .text("norm", at -> at.fill().example().data().norm().name().toLowerCase(Locale.ROOT))
        .integer("level", at -> at.fill().level())
        .integer("radius", at -> at.fill().radius())
        .real("fixed_ratio", at -> at.distances().fixedRatio())
        .real("maerz", at -> at.distances().maerz());
  }
}
