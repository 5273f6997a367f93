package org.shellfill.report;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Prepares the points of a line for drawing. */
final class Polylines {
  /** In units of the layout, and far below what can be seen. */
  private static final double TOLERANCE = 0.05;

  /** Bounds the work for each point. */
  private static final int MOST_SKIPPED = 200;

  private Polylines() {}

  static boolean isGap(Point2D point) {
    return Double.isNaN(point.getX()) || Double.isNaN(point.getY());
  }

  /** The runs between gaps, less the points that make no visible difference to them. */
  static List<List<Point2D>> runs(List<Point2D> points) {
    List<List<Point2D>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= points.size(); end++) {
      if (end == points.size() || isGap(points.get(end))) {
        if (end > start) {
          runs.add(thinned(points.subList(start, end)));
        }
        start = end + 1;
      }
    }
    return runs;
  }

  private static List<Point2D> thinned(List<Point2D> run) {
    List<Point2D> kept = new ArrayList<>(List.of(run.get(0)));
    int anchor = 0;
    for (int i = 1; i < run.size(); i++) {
      if (i == run.size() - 1
          || i - anchor > MOST_SKIPPED
          || !isStraight(run.subList(anchor, i + 2))) {
        kept.add(run.get(i));
        anchor = i;
      }
    }
    return kept;
  }

  private static boolean isStraight(List<Point2D> points) {
    Line2D chord = new Line2D.Double(points.get(0), points.get(points.size() - 1));
    return points.stream().allMatch(point -> chord.ptSegDist(point) <= TOLERANCE);
  }
}
