package org.shellfill.inpaint.implicit;

import java.util.List;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

/**
 * Writes the equations that make each unknown the mean of its whole rotated ball, known or not,
 * with the weight of HHS 2018, eq. 6. If a real pixel with a share in a ghost pixel is unusable,
 * the ghost's weight goes to the eight neighbours instead.
 */
final class WholeBall {

  /** The system, with a right-hand side for each channel. */
  record Equations(AveragingMatrix matrix, List<double[]> rightHandSides) {}

  /**
   * Added to the weight of each of the eight neighbours, where the nearest point on the guide
   * weighs 1. It links every unknown to a known pixel, whatever the guide, so the matrix is never
   * singular. Any weight below it is dropped.
   */
  private static final double FLOOR = 1e-6;

  /** A ghost pixel this near a row or column is on it, so that rounding cannot make it unusable. */
  private static final double SNAP = 1e-12;

  private final Band band;
  private final Unknowns unknowns;
  private final List<Plane> planes;
  private final int radius;
  private final int side;

  /** The square round the pixel in hand, row by row. */
  private final int[] slots;

  private final double[] weights;

  WholeBall(Band band, Unknowns unknowns, List<Plane> planes, int radius) {
    this.band = band;
    this.unknowns = unknowns;
    this.planes = planes;
    this.radius = radius;
    side = 2 * radius + 1;
    slots = new int[side * side];
    weights = new double[side * side];
  }

  Equations equations(Guide guide) {
    int count = unknowns.count();
    var matrix = new AveragingMatrix.Builder(count, (long) count * Math.min(side * side - 1, 40));
    List<double[]> rightHandSides = planes.stream().map(plane -> new double[count]).toList();
    for (int row = 0; row < count; row++) {
      int slot = unknowns.slot(row);
      centreOn(slot);
      weighBall(guide.at(slot));
      writeRow(row, matrix, rightHandSides);
    }
    return new Equations(matrix.build(), rightHandSides);
  }

  private void centreOn(int slot) {
    for (int dy = -radius; dy <= radius; dy++) {
      int middle = band.neighbour(slot, 0, dy);
      for (int dx = -radius; dx <= radius; dx++) {
        slots[cell(dx, dy)] = middle + dx;
        weights[cell(dx, dy)] = Math.abs(dx) <= 1 && Math.abs(dy) <= 1 ? FLOOR : 0;
      }
    }
  }

  private void weighBall(Direction guide) {
    for (int across = 0; across <= radius; across++) {
      double scaled = guide.mu() * across / radius;
      double damping = scaled == 0 ? 1 : StrictMath.exp(-0.5 * scaled * scaled);
      if (damping < FLOOR) {
        return;
      }
      // Half of the ball, each point with its opposite.
      for (int along = across == 0 ? 1 : -radius; along <= radius; along++) {
        int squared = along * along + across * across;
        if (squared <= radius * radius) {
          double x = along * guide.x() - across * guide.y();
          double y = along * guide.y() + across * guide.x();
          double weight = damping / Math.sqrt(squared);
          spread(x, y, weight);
          spread(-x, -y, weight);
        }
      }
    }
  }

  /** Shares a ghost pixel's weight between the real pixels round it. */
  private void spread(double x, double y, double weight) {
    int left = (int) (x + radius + SNAP) - radius;
    int top = (int) (y + radius + SNAP) - radius;
    double right = x - left > SNAP ? x - left : 0;
    double down = y - top > SNAP ? y - top : 0;
    int upper = cell(left, top);
    int lower = down > 0 ? upper + side : upper;
    int next = right > 0 ? 1 : 0;
    if (isUsable(upper) && isUsable(upper + next) && isUsable(lower) && isUsable(lower + next)) {
      weights[upper] += weight * (1 - right) * (1 - down);
      weights[upper + next] += weight * right * (1 - down);
      weights[lower] += weight * (1 - right) * down;
      weights[lower + next] += weight * right * down;
    } else {
      spreadOverNeighbours(weight);
    }
  }

  /** Were this weight dropped, pixels among bystanders could hang on the floor alone. */
  private void spreadOverNeighbours(double weight) {
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        weights[cell(dx, dy)] += weight / 8;
      }
    }
  }

  private void writeRow(int row, AveragingMatrix.Builder matrix, List<double[]> rightHandSides) {
    for (int cell = 0; cell < slots.length; cell++) {
      if (weights[cell] < FLOOR) {
        continue;
      }
      // Rounded as the matrix rounds it, so that opposite cells keep equal weights.
      double weight = (float) weights[cell];
      int number = unknowns.number(slots[cell]);
      if (number >= 0) {
        matrix.link(number, weight);
      } else if (number == Unknowns.KNOWN) {
        matrix.anchor(weight);
        for (int channel = 0; channel < planes.size(); channel++) {
          rightHandSides.get(channel)[row] += weight * planes.get(channel).at(slots[cell]);
        }
      }
    }
    matrix.endRow();
  }

  private boolean isUsable(int cell) {
    return unknowns.isUsable(slots[cell]);
  }

  private int cell(int dx, int dy) {
    return (dy + radius) * side + dx + radius;
  }
}
