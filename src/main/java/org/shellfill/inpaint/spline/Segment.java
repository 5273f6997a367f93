package org.shellfill.inpaint.spline;

import java.util.ArrayList;
import java.util.List;

/** A straight piece of a spline, with the unit vector (dx, dy) from its start to its end. */
record Segment(Point start, Point end, double length, double dx, double dy) {

  /** How far, in radians, a curve's control polygon may turn from the chord that replaces it. */
  private static final double TURN = 0.005;

  /** Shorter curves are not halved, which ends the halving at a cusp. */
  private static final double SHORTEST = 0.25;

  /** Bounds the work on a curve far larger than any image. */
  private static final int MOST_HALVINGS = 12;

  /** Chords that follow the splines to within a third of a degree. */
  static List<Segment> along(List<Spline> splines) {
    List<Segment> segments = new ArrayList<>();
    for (Spline spline : splines) {
      for (int first = 0; first + 3 < spline.points().size(); first += 3) {
        flatten(spline.points().subList(first, first + 4), MOST_HALVINGS, segments);
      }
    }
    return segments;
  }

  private static void flatten(List<Point> curve, int halvings, List<Segment> segments) {
    Point a = curve.get(0);
    Point b = curve.get(1);
    Point c = curve.get(2);
    Point d = curve.get(3);
    double chord = a.distanceTo(d);
    double polygon = a.distanceTo(b) + b.distanceTo(c) + c.distanceTo(d);
    if (halvings > 0 && polygon > SHORTEST && polygon > chord * (1 + TURN * TURN / 3)) {
      Point ab = a.towards(b, 0.5);
      Point bc = b.towards(c, 0.5);
      Point cd = c.towards(d, 0.5);
      Point abc = ab.towards(bc, 0.5);
      Point bcd = bc.towards(cd, 0.5);
      Point middle = abc.towards(bcd, 0.5);
      flatten(List.of(a, ab, abc, middle), halvings - 1, segments);
      flatten(List.of(middle, bcd, cd, d), halvings - 1, segments);
    } else if (chord > 0) {
      segments.add(new Segment(a, d, chord, (d.x() - a.x()) / chord, (d.y() - a.y()) / chord));
    }
  }

  double squaredDistanceTo(int x, int y) {
    double along = (x - start.x()) * dx + (y - start.y()) * dy;
    double across = (x - start.x()) * dy - (y - start.y()) * dx;
    double beyond = along < 0 ? along : along > length ? along - length : 0;
    return across * across + beyond * beyond;
  }

  /** The x of the segment's point that is nearest to a row, or of either end if it is level. */
  double xNear(double y) {
    double along = (y - start.y()) / dy;
    return along >= length ? end.x() : along > 0 ? start.x() + along * dx : start.x();
  }
}
