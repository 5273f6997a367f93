package org.shellfill.inpaint.spline;

import java.util.Arrays;
import java.util.Optional;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;

/**
 * Follows one edge both ways from a pixel for as long as it stays strong and straight, and fits a
 * line to it. This is Canny's hysteresis, and gives a direction that a small window cannot: the
 * steps of an edge at 2° are 29 pixels apart.
 *
 * <p>A <em>step</em> is a pixel along the image axis nearer to the edge, and an <em>offset</em> is
 * measured along the other axis. Both are zero at the first pixel.
 */
final class EdgeTrace {

  /** A cut across the edge reads this many pixels on each side of the expected place. */
  private static final int CUT = 2;

  /** The edge ends where less than this share of its contrast is left. */
  private static final double FADED = 0.5;

  /** The edge has turned when it is this far from the line; a straight staircase jumps by 1. */
  private static final double TURNED = 1.2;

  /** Beyond the hole, the edge is sought up to a pixel and this slope away from the line. */
  private static final double SLACK = 0.2;

  /** The greatest mean squared difference of matching cuts, where the edge's contrast is 1. */
  private static final double MISMATCH = 0.15;

  /** Added to that difference at the limit of the slack, so that the nearer match wins. */
  private static final double DETOUR = 0.03;

  private final Damage damage;
  private final Image image;
  private final int x;
  private final int y;
  private final boolean steep;
  private final LineFit line;

  /** The change of colour across the edge at the first pixel, over its squared length. */
  private final double[] jump;

  private final double[] pixel;
  private int firstStep;
  private int lastStep;
  private boolean ended;

  /** Starts at a pixel whose eight neighbours are known, with a guess at the edge's direction. */
  EdgeTrace(Damage damage, int x, int y, Point tangent) {
    this.damage = damage;
    this.x = x;
    this.y = y;
    image = damage.image();
    steep = Math.abs(tangent.y()) > Math.abs(tangent.x());
    line = new LineFit(steep ? tangent.x() / tangent.y() : tangent.y() / tangent.x());
    pixel = new double[image.channels().count()];
    jump = new double[image.channels().colours()];
    int dx = steep ? 1 : 0;
    int dy = 1 - dx;
    Arrays.setAll(jump, c -> image.sample(x + dx, y + dy, c) - image.sample(x - dx, y - dy, c));
    double squared = 0;
    for (double change : jump) {
      squared += change * change;
    }
    for (int colour = 0; colour < jump.length; colour++) {
      jump[colour] /= squared;
    }
  }

  /** Follows the edge for at most this many steps each way. */
  void follow(int steps) {
    if (!cut(0)) {
      return;
    }
    boolean forwards = true;
    boolean backwards = true;
    for (int step = 1; step <= steps && (forwards || backwards); step++) {
      forwards = forwards && cut(step);
      backwards = backwards && cut(-step);
    }
  }

  int firstStep() {
    return firstStep;
  }

  int length() {
    return lastStep - firstStep;
  }

  boolean covers(int step) {
    return firstStep <= step && step <= lastStep;
  }

  /** Whether the edge was seen to fade or turn, and did not just pass out of sight. */
  boolean ended() {
    return ended;
  }

  /** The fitted line's point at a step. */
  Point at(int step) {
    return point(step, line.offsetAt(step));
  }

  /**
   * Where, at a step beyond the hole, the edge comes out again with the same colours on both sides:
   * the best match near the fitted line, if it is good.
   */
  Optional<Point> resumption(int step) {
    double expected = line.offsetAt(step);
    int slack = (int) (1 + SLACK * Math.abs(step));
    int middle = nearest(expected);
    double[] near = levels(0, nearest(line.offsetAt(0)), CUT);
    double[] far = levels(step, middle, slack + CUT);
    double least = MISMATCH * near.length;
    Optional<Point> best = Optional.empty();
    for (int shift = -slack; shift <= slack; shift++) {
      double mismatch = DETOUR * near.length * shift * shift / slack / slack;
      for (int index = 0; index < near.length; index++) {
        double difference = far[slack + shift + index] - near[index];
        mismatch += difference * difference;
      }
      if (mismatch < least) {
        double offset = middle + shift + centre(far, slack + shift);
        if (!Double.isNaN(offset)) {
          least = mismatch;
          best = Optional.of(point(step, offset));
        }
      }
    }
    return best;
  }

  /** Adds the edge's place at a step to the line; false if it is not there. */
  private boolean cut(int step) {
    double expected = line.offsetAt(step);
    int middle = nearest(expected);
    double[] levels = levels(step, middle, CUT);
    double offset = middle + centre(levels, 0);
    if (!(Math.abs(offset - expected) < TURNED)) {
      ended |= Arrays.stream(levels).noneMatch(Double::isNaN);
      return false;
    }
    if (step != 0 && Double.isNaN(levels[CUT - 1] + levels[CUT] + levels[CUT + 1])) {
      return false;
    }
    line.add(step, offset);
    firstStep = Math.min(firstStep, step);
    lastStep = Math.max(lastStep, step);
    return true;
  }

  /** The centre of mass of the rises in a cut, from its middle; NaN if the edge has faded. */
  private static double centre(double[] levels, int first) {
    double mass = 0;
    double moment = 0;
    for (int index = 0; index < 2 * CUT; index++) {
      double rise = levels[first + index + 1] - levels[first + index];
      if (rise > 0) {
        mass += rise;
        moment += rise * (index + 0.5 - CUT);
      }
    }
    return mass > FADED ? moment / mass : Double.NaN;
  }

  private double[] levels(int step, int middle, int radius) {
    double[] levels = new double[2 * radius + 1];
    for (int index = 0; index < levels.length; index++) {
      levels[index] = level(step, middle - radius + index);
    }
    return levels;
  }

  private Point point(int step, double offset) {
    return steep ? new Point(x + offset, y + step) : new Point(x + step, y + offset);
  }

  /** A sharp edge lies halfway between pixels, where rounding errors must not choose the side. */
  static int nearest(double coordinate) {
    return (int) Math.floor(coordinate + 0.499_877);
  }

  /** A pixel's colour along {@link #jump}; NaN if it is not known. */
  private double level(int step, int offset) {
    int column = x + (steep ? offset : step);
    int row = y + (steep ? step : offset);
    if (!image.size().contains(column, row)
        || damage.hole().contains(column, row)
        || damage.bystanders().contains(column, row)) {
      return Double.NaN;
    }
    image.readRun(column, row, 1, pixel, 0);
    double level = 0;
    for (int colour = 0; colour < jump.length; colour++) {
      level += jump[colour] * pixel[colour];
    }
    return Double.isFinite(level) ? level : Double.NaN;
  }
}
