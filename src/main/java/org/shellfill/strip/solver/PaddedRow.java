package org.shellfill.strip.solver;

import java.util.Arrays;
import org.shellfill.stencil.Tap;

/** A row with margins that hold what lies beyond its ends, so that no loop treats ends apart. */
final class PaddedRow {

  /** The columns that SOR keeps in registers, and so reads whatever the stencil. */
  private static final int LEAST_MARGIN = 3;

  /** Column i is at {@code cells[margin + i]}. */
  final double[] cells;

  final int margin;
  final int width;
  private final int wrapped;

  PaddedRow(ShellSystem system) {
    width = system.width();
    margin = Math.max(LEAST_MARGIN, system.reach());
    wrapped = system.sides() == Sides.PERIODIC ? system.reach() : 0;
    cells = new double[width + 2 * margin];
  }

  void load(double[] values) {
    System.arraycopy(values, 0, cells, margin, width);
    wrap();
  }

  /** Brings the margins up to date. */
  void wrap() {
    System.arraycopy(cells, margin, cells, margin + width, wrapped);
    System.arraycopy(cells, margin + width - wrapped, cells, margin - wrapped, wrapped);
  }

  double[] values() {
    return Arrays.copyOfRange(cells, margin, margin + width);
  }

  void addShifted(Tap tap, double[] sum) {
    int from = margin + tap.dx();
    double weight = tap.weight();
    for (int column = 0; column < width; column++) {
      sum[column] += weight * cells[from + column];
    }
  }
}
