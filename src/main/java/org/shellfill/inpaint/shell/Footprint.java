package org.shellfill.inpaint.shell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;

/**
 * The points of a neighbourhood with the weights of HHS 2018, eq. 6, for the direction it was last
 * turned to. A guide may change at every pixel, so it is turned in place, and a ghost pixel moves
 * only when it is needed.
 */
final class Footprint {

  /** e⁻⁵⁰ is 2·10⁻²²: a point that much lighter than an available one changes no average. */
  private static final double NEGLIGIBLE_EXPONENT = -50;

  /** Ties are broken by position, so that the order of a sum does not depend on earlier turns. */
  private static final Comparator<Point> NEAREST_THE_LINE_FIRST =
      Comparator.<Point>comparingDouble(point -> point.acrossSquared)
          .thenComparingInt(point -> point.m)
          .thenComparingInt(point -> point.n);

  /** The point (n, m) of the unturned neighbourhood, now in the cell that starts at (left, top). */
  private static final class Point {
    final int n;
    final int m;
    final double inverseDistance;
    double acrossSquared;
    int left;
    int top;
    double rightShare;
    double bottomShare;

    /** 1 if the cell's second column, or row, has a share; else 0. */
    int wide;

    int tall;

    Point(Neighbour unturned) {
      n = (int) unturned.offset().dx();
      m = (int) unturned.offset().dy();
      inverseDistance = 1 / unturned.distance();
      acrossSquared = m * m;
      left = n;
      top = m;
    }

    void turnTo(Direction guide) {
      Offset snapped =
          new Offset(n * guide.x() - m * guide.y(), n * guide.y() + m * guide.x()).snapped();
      double column = Math.floor(snapped.dx());
      double row = Math.floor(snapped.dy());
      left = (int) column;
      top = (int) row;
      rightShare = snapped.dx() - column;
      bottomShare = snapped.dy() - row;
      wide = rightShare > 0 ? 1 : 0;
      tall = bottomShare > 0 ? 1 : 0;
    }

    boolean isAvailable(Window window) {
      return window.areAvailable(window.slot(left, top), window.slot(left, top + tall), wide);
    }

    void share(double weight, Window window, Taps taps) {
      shareInRow(window.slot(left, top), weight * (1 - bottomShare), taps);
      if (tall > 0) {
        shareInRow(window.slot(left, top + 1), weight * bottomShare, taps);
      }
    }

    private void shareInRow(int slot, double weight, Taps taps) {
      taps.add(slot, weight * (1 - rightShare));
      if (wide > 0) {
        taps.add(slot + 1, weight * rightShare);
      }
    }
  }

  private final boolean rotates;
  private final int radius;

  /** By falling exponent, so that the first available point has the largest. */
  private final Point[] points;

  private Direction direction = Direction.NONE;

  /** How many of the points lie where the direction puts them. */
  private int placed;

  /** A point's exponent is this times its squared distance from the guide's line. */
  private double decay;

  /** The points within {@code extent}, weighted with {@code radius} as ε. */
  Footprint(Neighbourhood neighbourhood, int extent, int radius) {
    this(
        neighbourhood.points(extent, new Offset(1, 0)),
        neighbourhood == Neighbourhood.ROTATED_BALL,
        radius);
  }

  private Footprint(List<Neighbour> unturned, boolean rotates, int radius) {
    this.radius = radius;
    this.rotates = rotates;
    points = unturned.stream().map(Point::new).sorted(NEAREST_THE_LINE_FIRST).toArray(Point[]::new);
    placed = points.length;
  }

  /** The part of a rotated ball that lies within {@code halfWidth} of the guide's line. */
  static Footprint nearLine(int extent, int halfWidth, int radius) {
    return new Footprint(
        Neighbourhood.BALL.points(extent, new Offset(1, 0)).stream()
            .filter(point -> Math.abs(point.across()) <= halfWidth)
            .toList(),
        true,
        radius);
  }

  Footprint turnedTo(Direction next) {
    if (next.x() != direction.x() || next.y() != direction.y()) {
      if (rotates) {
        placed = 0;
      } else {
        sortAcross(next);
      }
    }
    direction = next;
    double sharpness = next.mu() / radius;
    decay = -0.5 * sharpness * sharpness;
    return this;
  }

  private void sortAcross(Direction guide) {
    for (Point point : points) {
      double across = point.m * guide.x() - point.n * guide.y();
      point.acrossSquared = across * across;
    }
    Arrays.sort(points, NEAREST_THE_LINE_FIRST);
  }

  void addAvailable(Window window, Taps taps) {
    int first = 0;
    while (first < points.length && !placed(first).isAvailable(window)) {
      first++;
    }
    double scale = 1;
    for (int index = first; index < points.length; index++) {
      scale = scale(index, first, scale);
      if (scale == 0) {
        break;
      }
      Point point = placed(index);
      if (point.isAvailable(window)) {
        point.share(point.inverseDistance * scale, window, taps);
      }
    }
  }

  /** The least distance along the guide, past {@code beyond}, of an available point; else 0. */
  int nearestAvailableAlong(int beyond, Window window) {
    int nearest = 0;
    for (int index = 0; index < points.length; index++) {
      int along = Math.abs(points[index].n);
      if (along > beyond
          && (nearest == 0 || along < nearest)
          && placed(index).isAvailable(window)) {
        nearest = along;
      }
    }
    return nearest;
  }

  boolean availableShareExceeds(double threshold, Window window) {
    double missing = threshold * totalWeight();
    double scale = 1;
    for (int index = 0; index < points.length && scale > 0 && missing >= 0; index++) {
      scale = scale(index, 0, scale);
      if (placed(index).isAvailable(window)) {
        missing -= points[index].inverseDistance * scale;
      }
    }
    return missing < 0;
  }

  private double totalWeight() {
    double total = 0;
    double scale = 1;
    for (int index = 0; index < points.length && scale > 0; index++) {
      scale = scale(index, 0, scale);
      total += points[index].inverseDistance * scale;
    }
    return total;
  }

  /** A point's exponential relative to the first's, given that of the point before it. */
  private double scale(int index, int first, double previous) {
    double acrossSquared = points[index].acrossSquared;
    if (index == first || acrossSquared == points[index - 1].acrossSquared) {
      return previous;
    }
    double exponent = decay * (acrossSquared - points[first].acrossSquared);
    return exponent < NEGLIGIBLE_EXPONENT ? 0 : Math.exp(exponent);
  }

  private Point placed(int index) {
    while (placed <= index) {
      points[placed++].turnTo(direction);
    }
    return points[index];
  }
}
