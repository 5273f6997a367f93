package org.shellfill.inpaint.spline;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** Turns the lines and curves of an outline into cubics, one spline for each subpath. */
final class Outlines {

  private Outlines() {}

  static List<Spline> of(PathIterator path) {
    List<List<Point>> chains = new ArrayList<>();
    List<Point> chain = new ArrayList<>();
    double[] numbers = new double[6];
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(numbers);
      if (kind == PathIterator.SEG_MOVETO) {
        chain = new ArrayList<>(List.of(point(numbers, 0)));
        chains.add(chain);
      } else {
        append(kind, numbers, chain);
      }
    }
    return chains.stream().filter(points -> points.size() > 1).map(Spline::new).toList();
  }

  private static void append(int kind, double[] numbers, List<Point> chain) {
    Point from = chain.get(chain.size() - 1);
    switch (kind) {
      case PathIterator.SEG_CUBICTO ->
          chain.addAll(List.of(point(numbers, 0), point(numbers, 1), point(numbers, 2)));
      case PathIterator.SEG_QUADTO -> {
        Point control = point(numbers, 0);
        Point to = point(numbers, 1);
        chain.addAll(List.of(from.towards(control, 2.0 / 3), to.towards(control, 2.0 / 3), to));
      }
      default -> {
        Point to = kind == PathIterator.SEG_CLOSE ? chain.get(0) : point(numbers, 0);
        if (!to.equals(from)) {
          chain.addAll(Spline.line(from, to).points().subList(1, 4));
        }
      }
    }
  }

  private static Point point(double[] numbers, int index) {
    return new Point(numbers[2 * index], numbers[2 * index + 1]).rounded();
  }
}
