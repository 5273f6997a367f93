package org.shellfill.experiment.straightedge;

import static org.shellfill.experiment.straightedge.Frame.WIDE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.theory.RectangleLimit;

/** Finds the shocks, and sets them against the skeleton (BM 2007, Theorem 3 and Figure 8). */
final class Shocks implements Experiment {

  private static final double SLOPE_OF_8F = 11.3;
  private static final double PRINTED_TURN = 16.8;

  private record Reading(Probe probe, Image filled, Mask shocks, RectangleLimit limit) {

    /** The greatest distance, in radii, from a shock to the skeleton's opaque part. */
    double stray() {
      Shape opaque = opaqueArcs().map(WIDE::line).reduce(Shape::or).orElseThrow();
      DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
      shocks.forEachRun(
          (y, from, to) ->
              IntStream.range(from, to).forEach(x -> distances.accept(opaque.distance(x, y))));
      return shocks.isEmpty() ? Double.NaN : distances.getMax() / probe.filler().radius();
    }

    /**
     * The arcs, by their place in the skeleton, that have a shock within a radius of their middle.
     */
    List<Integer> arcsWithShocks() {
      Mask near = shocks.dilated(probe.filler().radius() + 1);
      return arcs(
          arc -> {
            Point from = WIDE.point(arc.from());
            Point to = WIDE.point(arc.to());
            return near.contains((int) ((from.x() + to.x()) / 2), (int) ((from.y() + to.y()) / 2));
          });
    }

    List<Integer> arcs(Predicate<RectangleLimit.Arc> wanted) {
      List<RectangleLimit.Arc> arcs = limit.skeleton();
      return IntStream.range(0, arcs.size())
          .filter(index -> wanted.test(arcs.get(index)))
          .boxed()
          .toList();
    }

    private Stream<RectangleLimit.Arc> opaqueArcs() {
      return limit.skeleton().stream().filter(arc -> !arc.transparent());
    }
  }

  private static final List<String> ARC_NAMES =
      List.of("middle", "bottom right", "top right", "top left", "bottom left");

  private final ExperimentFile file;
  private final Parameters parameters;
  private final List<Probe> shown;
  private final Probe blunt;
  private final Sweep<Probe, Snapshot> sweep;

  Shocks(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    this.parameters = parameters;
    int radius = parameters.radius();
    shown =
        List.of(
            new Probe("telea", new Filler.Normal(1)),
            new Probe("guided", new Filler.Guided(radius, parameters.mu(), parameters.angle())));
    blunt = new Probe("blunt", new Filler.Guided(radius, 10, SLOPE_OF_8F));
    sweep = stage.sweep("straight-edge-probe", List.of(shown.get(0), shown.get(1), blunt));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings = new ArrayList<>();
    Map<String, RectangleLimit> limits = new LinkedHashMap<>();
    for (Probe probe : shown) {
      Image filled = measurements.of(sweep, probe).toImage();
      RectangleLimit limit = probe.filler().limit(WIDE);
      readings.add(new Reading(probe, filled, probe.shocks(filled), limit));
      limits.put(probe.label(), limit);
    }
    Skeletons skeletons = Skeletons.of("shock-skeletons", WIDE, limits);
    Table table =
        Table.from(readings)
            .named("shocks")
            .text("panel", row -> row.probe().label())
            .integer("shock_pixels", row -> row.shocks().count())
            .text("arcs_with_shocks", row -> names(row.arcsWithShocks()))
            .real("farthest_in_radii", Reading::stray)
            .build();
    double turn = Probe.flow(measurements.of(sweep, blunt).toImage()).degrees() - SLOPE_OF_8F;
    return new Findings(
        List.of(table, skeletons.table()),
        List.of(figure(readings, skeletons)),
        List.of(
            arcs(file.claim("shock-arcs").forCase("telea"), readings.get(0)),
            parameters.ifSharp(
                file.claim("shock-arcs").forCase("guided"), spec -> arcs(spec, readings.get(1))),
            ifWide(
                "shock-offset",
                wide -> parameters.ifSharp(wide, spec -> spec.atMost(1, readings.get(1).stray()))),
            ifWide("turn", spec -> spec.near(PRINTED_TURN, turn))));
  }

  /**
   * Judges a figure that the paper observes at radius 6, and that a smaller ball cannot resolve.
   */
  private Claim ifWide(String id, Function<ClaimSpec, Claim> judge) {
    ClaimSpec spec = file.claim(id);
    return parameters.radius() >= 6
        ? judge.apply(spec)
        : spec.skipped("stated for a radius of at least 6");
  }

  private static Claim arcs(ClaimSpec spec, Reading reading) {
    List<Integer> predicted = reading.arcs(arc -> !arc.transparent());
    List<Integer> found = reading.arcsWithShocks();
    return spec.holds(names(predicted), names(found), found.equals(predicted));
  }

  /** Few colours, whose borders show the lines of flow. */
  private static Image banded(Image image) {
    Paint bands = (x, y, channel) -> 95 + 20 * Math.floor(image.sample(x, y, channel) / 32);
    return bands.inColour(image.size());
  }

  private static String names(List<Integer> arcs) {
    return arcs.isEmpty()
        ? "none"
        : arcs.stream().map(ARC_NAMES::get).collect(Collectors.joining(", "));
  }

  private static Figure figure(List<Reading> readings, Skeletons skeletons) {
    List<Picture> panels = new ArrayList<>();
    for (Reading reading : readings) {
      String title =
          reading.probe().filler() instanceof Filler.Guided guided
              ? "Guide at " + Numbers.show(guided.guide()) + "°"
              : "Telea, ε = 1";
      Picture picture = Pictures.outlined(title, banded(reading.filled()), WIDE.hole());
      panels.add(
          skeletons.over(
              Pictures.marked(picture, reading.shocks(), Colour.BLACK), reading.probe().label()));
    }
    return Figure.named("shocks")
        .titled("Where shocks form")
        .captioned(
            "Outside the hole red is x and green is y, so colour tells where a pixel's value came from. "
                + "Pixels at which that place jumps are black.")
        .with(panels);
  }
}
