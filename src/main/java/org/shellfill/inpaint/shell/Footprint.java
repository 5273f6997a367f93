package org.shellfill.inpaint.shell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** Bounds the memory of all poses together. */
  private static final int REMEMBERED_POINTS = 4096;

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

    Point(Point other) {
      n = other.n;
      m = other.m;
      inverseDistance = other.inverseDistance;
      acrossSquared = other.acrossSquared;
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

  /** The points, of which the first {@code placed} lie where the direction puts them. */
  private static final class Pose {

    /** By falling exponent, so that the first available point has the largest. */
    final Point[] points;

    Direction direction = Direction.NONE;
    int placed;

    Pose(Point[] points) {
      this.points = points;
    }
  }

  private final boolean rotates;
  private final int radius;

  /** The whole weight at μ = 0, which no other μ exceeds. */
  private final double greatestWeight;

  /**
   * Recent poses by a hash of their direction, since a shell meets the same splines in each row.
   */
  private final @Nullable Pose[] poses;

  private Pose pose;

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
    pose =
        new Pose(
            unturned.stream().map(Point::new).sorted(NEAREST_THE_LINE_FIRST).toArray(Point[]::new));
    pose.placed = unturned.size();
    greatestWeight = unturned.stream().mapToDouble(point -> 1 / point.distance()).sum();
    poses = new Pose[1 + REMEMBERED_POINTS / unturned.size()];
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
    if (!isPosedFor(next)) {
      if (rotates) {
        recallPose(next);
      } else {
        sortAcross(next);
      }
      pose.direction = next;
    }
    double sharpness = next.mu() / radius;
    decay = -0.5 * sharpness * sharpness;
    return this;
  }

  private boolean isPosedFor(Direction guide) {
    return guide.x() == pose.direction.x() && guide.y() == pose.direction.y();
  }

  private void recallPose(Direction guide) {
    int index = Math.floorMod(Double.hashCode(guide.x() + 2 * guide.y()), poses.length);
    Pose recalled = poses[index];
    if (recalled == null) {
      recalled = new Pose(Arrays.stream(pose.points).map(Point::new).toArray(Point[]::new));
      poses[index] = recalled;
    }
    pose = recalled;
    if (!isPosedFor(guide)) {
      pose.placed = 0;
    }
  }

  private void sortAcross(Direction guide) {
    for (Point point : pose.points) {
      double across = point.m * guide.x() - point.n * guide.y();
      point.acrossSquared = across * across;
    }
    Arrays.sort(pose.points, NEAREST_THE_LINE_FIRST);
  }

  void addAvailable(Window window, Taps taps) {
    int first = 0;
    while (first < pose.points.length && !placed(first).isAvailable(window)) {
      first++;
    }
    double scale = 1;
    for (int index = first; index < pose.points.length; index++) {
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
    for (int index = 0; index < pose.points.length; index++) {
      int along = Math.abs(pose.points[index].n);
      if (along > beyond
          && (nearest == 0 || along < nearest)
          && placed(index).isAvailable(window)) {
        nearest = along;
      }
    }
    return nearest;
  }

  boolean availableShareExceeds(double threshold, Window window) {
    double available = 0;
    double total = 0;
    double scale = 1;
    for (int index = 0; index < pose.points.length; index++) {
      scale = scale(index, 0, scale);
      if (scale == 0) {
        break;
      }
      double weight = pose.points[index].inverseDistance * scale;
      total += weight;
      if (placed(index).isAvailable(window)) {
        available += weight;
        if (available > threshold * greatestWeight) {
          return true;
        }
      }
    }
    return available > threshold * total;
  }

  /** A point's exponential relative to the first's, given that of the point before it. */
  private double scale(int index, int first, double previous) {
    double acrossSquared = pose.points[index].acrossSquared;
    if (index == first || acrossSquared == pose.points[index - 1].acrossSquared) {
      return previous;
    }
    double exponent = decay * (acrossSquared - pose.points[first].acrossSquared);
    return exponent < NEGLIGIBLE_EXPONENT ? 0 : Math.exp(exponent);
  }

  private Point placed(int index) {
    while (pose.placed <= index) {
      pose.points[pose.placed++].turnTo(pose.direction);
    }
    return pose.points[index];
  }
}
