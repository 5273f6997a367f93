package org.shellfill.strip.solver;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.stencil.Tap;

/** Computes ‖f − ℒu‖∞ without allocating. */
final class Residual {

  private final RowFilter minusMatrix;
  private final PaddedRow difference;

  Residual(ShellSystem system) {
    List<Tap> taps = new ArrayList<>(system.couplings());
    taps.add(new Tap(0, 0, -system.diagonal()));
    minusMatrix = new RowFilter(taps);
    difference = new PaddedRow(system);
  }

  double of(double[] rightHandSide, PaddedRow row) {
    System.arraycopy(rightHandSide, 0, difference.cells, row.margin, row.width);
    minusMatrix.apply(row, difference.cells, difference.cells);
    return largest(difference.cells);
  }

  /** The ∞-norm; NaN if any value is. Magnitudes order as their bits do, which compare faster. */
  static double largest(double[] values) {
    long largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest);
  }
}
