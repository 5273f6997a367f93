package org.shellfill.inpaint.spline;

import java.util.List;

/**
 * A chain of cubic Bézier curves along which an edge is to be continued (HMS, section 3.1).
 *
 * @param points the start, then two control points and an end for each curve
 */
public record Spline(List<Point> points) {

  public Spline {
    points = List.copyOf(points);
    if (points.size() < 4 || points.size() % 3 != 1) {
      throw new IllegalArgumentException(
          "a spline has a start and three points for each curve, so not " + points.size());
    }
  }

  public static Spline line(Point start, Point end) {
    return new Spline(
        List.of(start, start.towards(end, 1.0 / 3), start.towards(end, 2.0 / 3), end));
  }

  public Point start() {
    return points.get(0);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }
}
