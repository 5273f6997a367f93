package org.shellfill.experiment.spectrum;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.shellfill.experiment.setup.Ink;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.strip.Strip;

/** The fans as pictures, each under its hull and its measured cone. */
final class FanFigure {

  private static final int KNOWN_ROWS = 6;

  /** A point of an overlay, in pixels from the picture's top left. */
  private record Point(Fan fan, String overlay, double x, double y) {}

  private FanFigure() {}

  static Figure of(
      List<Fan> fans, Function<Fan, double[][]> ink, Function<Fan, double[]> lineDegrees) {
    Table overlays =
        Table.from(
                fans.stream()
                    .flatMap(fan -> Stream.concat(hull(fan), cone(fan, lineDegrees.apply(fan))))
                    .toList())
            .named("fan-overlays")
            .titled("The hulls and cones drawn over the fans, in pixels from the top left")
            .text("method", point -> point.fan().method().toString())
            .text("overlay", Point::overlay)
            .real("x", Point::x)
            .real("y", Point::y)
            .build();
    Fan first = fans.get(0);
    return Figure.named("fans")
        .titled(
            "Lines from one dot for %s guides, r = %s, μ = %s"
                .formatted(first.guides().size(), first.radius(), Numbers.show(first.mu())))
        .captioned(
            "Each pixel shows the most ink that any one fill left on it (HHS 2018, Figures 5 and"
                + " 20). The hulls are those of the half ball for coherence transport and of the"
                + " dilated half balls for Guidefill, negated and magnified about the dot.")
        .with(fans.stream().map(fan -> picture(fan, ink.apply(fan), overlays)).toList());
  }

  private static Picture picture(Fan fan, double[][] filled, Table overlays) {
    Ink ink = new Ink(fan.method().colour());
    Strip scene = fan.scene(90);
    Selection own = overlays.where("method", fan.method().toString());
    return Picture.of(
            fan.method().label(),
            Fan.WIDTH,
            Fan.ROWS + KNOWN_ROWS,
            (x, y) ->
                y < Fan.ROWS
                    ? ink.onInpainted(filled[Fan.ROWS - 1 - y][x])
                    : ink.onKnown(scene.known().at(x, Fan.ROWS - y)))
        .with(
            Series.line("convex hull, magnified", own.where("overlay", "hull"), "x", "y"),
            Series.dashed("measured cone", own.where("overlay", "cone"), "x", "y"));
  }

  private static Stream<Point> hull(Fan fan) {
    double scale = 0.75 * Fan.ROWS / (fan.radius() + 1);
    return Hull.of(fan.support()).outline().stream()
        .map(at -> fromDot(fan, "hull", at.scalarMultiply(-scale)));
  }

  /** From the edge of the picture along one outermost line to the dot, and out along the other. */
  private static Stream<Point> cone(Fan fan, double[] lineDegrees) {
    DoubleSummaryStatistics span =
        Arrays.stream(lineDegrees).filter(Double::isFinite).summaryStatistics();
    return span.getCount() == 0
        ? Stream.empty()
        : Stream.of(toEdge(span.getMin()), Vector2D.ZERO, toEdge(span.getMax()))
            .map(at -> fromDot(fan, "cone", at));
  }

  private static Vector2D toEdge(double degrees) {
    Angle line = Angle.degrees(degrees);
    double length = Math.min(Fan.ROWS / line.sin(), Fan.DOT_COLUMN / Math.abs(line.cos()));
    return new Vector2D(length * line.cos(), length * line.sin());
  }

  private static Point fromDot(Fan fan, String overlay, Vector2D offset) {
    return new Point(fan, overlay, Fan.DOT_COLUMN + offset.getX(), Fan.ROWS - offset.getY());
  }
}
