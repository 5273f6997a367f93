package org.shellfill.inpaint.shell;

import java.util.Arrays;
import java.util.Comparator;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;

/**
 * The points of a neighbourhood with the weights of HHS 2018, eq. 6, for the direction it was last
 * turned to. It is turned in place, since a guide may change at every pixel.
 */
final class Footprint {

  /** e⁻⁵⁰ is 2·10⁻²²: a point that much lighter than an available one changes no average. */
  private static final double NEGLIGIBLE_EXPONENT = -50;

  /** On the rotated ball the exponent falls with |m|, whatever the direction. */
  private static final Comparator<Point> NEAREST_THE_LINE_FIRST =
      Comparator.comparingInt(point -> Math.abs(point.m));

  /** A real or ghost pixel, in the cell whose first corner is (left, top). */
  private static final class Point {
    final int n;
    final int m;
    final double inverseDistance;
    int left;
    int top;
    double rightShare;
    double bottomShare;
    double exponent;
    double weight;

    Point(Neighbour unturned) {
      n = (int) unturned.offset().dx();
      m = (int) unturned.offset().dy();
      inverseDistance = 1 / unturned.distance();
      left = n;
      top = m;
      weight = inverseDistance;
    }

    void moveTo(double x, double y) {
      Offset snapped = new Offset(x, y).snapped();
      left = (int) Math.floor(snapped.dx());
      top = (int) Math.floor(snapped.dy());
      rightShare = snapped.dx() - left;
      bottomShare = snapped.dy() - top;
    }

    boolean isAvailable(Window window) {
      return isRowAvailable(window, top) && (bottomShare == 0 || isRowAvailable(window, top + 1));
    }

    private boolean isRowAvailable(Window window, int dy) {
      int slot = window.slot(left, dy);
      return window.isAvailable(slot) && (rightShare == 0 || window.isAvailable(slot + 1));
    }

    void share(double amount, Window window, Taps taps) {
      shareInRow(window.slot(left, top), amount * (1 - bottomShare), taps);
      if (bottomShare > 0) {
        shareInRow(window.slot(left, top + 1), amount * bottomShare, taps);
      }
    }

    private void shareInRow(int slot, double amount, Taps taps) {
      taps.add(slot, amount * (1 - rightShare));
      if (rightShare > 0) {
        taps.add(slot + 1, amount * rightShare);
      }
    }
  }

  private final boolean rotates;
  private final int radius;

  /** By falling exponent, so that the first available point has the largest. */
  private final Point[] points;

  private Direction direction = Direction.NONE;
  private double totalWeight;

  /** The points within {@code extent}, weighted with {@code radius} as ε. */
  Footprint(Neighbourhood neighbourhood, int extent, int radius) {
    this.radius = radius;
    rotates = neighbourhood == Neighbourhood.ROTATED_BALL;
    points =
        neighbourhood.points(extent, new Offset(1, 0)).stream()
            .map(Point::new)
            .sorted(rotates ? NEAREST_THE_LINE_FIRST : Footprint::heavierFirst)
            .toArray(Point[]::new);
    weigh();
  }

  Footprint turnedTo(Direction next) {
    if (!next.equals(direction)) {
      direction = next;
      for (Point point : points) {
        turn(point);
      }
      if (!rotates) {
        Arrays.sort(points, Footprint::heavierFirst);
      }
      weigh();
    }
    return this;
  }

  private void turn(Point point) {
    double x = direction.x();
    double y = direction.y();
    if (rotates) {
      point.moveTo(point.n * x - point.m * y, point.n * y + point.m * x);
    }
    double across = rotates ? point.m : point.m * x - point.n * y;
    double scaled = direction.mu() * across / radius;
    point.exponent = -0.5 * scaled * scaled;
  }

  /** Ties are broken by position, so that the order of a sum does not depend on earlier turns. */
  private static int heavierFirst(Point one, Point other) {
    int byExponent = Double.compare(other.exponent, one.exponent);
    return byExponent != 0 ? byExponent : one.m != other.m ? one.m - other.m : one.n - other.n;
  }

  private void weigh() {
    double exponent = points[0].exponent;
    double scale = 1;
    totalWeight = 0;
    for (Point point : points) {
      if (point.exponent != exponent) {
        exponent = point.exponent;
        scale = exponential(exponent - points[0].exponent);
      }
      point.weight = point.inverseDistance * scale;
      totalWeight += point.weight;
    }
  }

  void addAvailable(Window window, Taps taps) {
    int first = 0;
    while (first < points.length && !points[first].isAvailable(window)) {
      first++;
    }
    if (first == points.length) {
      return;
    }
    double largest = points[first].exponent;
    double exponent = largest;
    double scale = 1;
    for (int index = first; index < points.length && scale > 0; index++) {
      Point point = points[index];
      if (point.exponent != exponent) {
        exponent = point.exponent;
        scale = exponential(exponent - largest);
      }
      if (scale > 0 && point.isAvailable(window)) {
        point.share(point.inverseDistance * scale, window, taps);
      }
    }
  }

  double availableShare(Window window) {
    double available = 0;
    for (Point point : points) {
      if (point.weight > 0 && point.isAvailable(window)) {
        available += point.weight;
      }
    }
    return available / totalWeight;
  }

  private static double exponential(double exponent) {
    return exponent < NEGLIGIBLE_EXPONENT ? 0 : StrictMath.exp(exponent);
  }
}
