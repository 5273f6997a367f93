package org.shellfill.strip.solver;

import java.util.List;
import org.shellfill.stencil.Tap;

/** out = in + Σ weight·row[· + dx], four taps a pass: a single pass for Guidefill at radius 3. */
final class RowFilter {

  private static final int TAPS_A_PASS = 4;

  private final int[] offsets;
  private final double[] weights;

  RowFilter(List<Tap> taps) {
    int passes = (taps.size() + TAPS_A_PASS - 1) / TAPS_A_PASS;
    offsets = new int[passes * TAPS_A_PASS];
    weights = new double[offsets.length];
    for (int index = 0; index < taps.size(); index++) {
      offsets[index] = taps.get(index).dx();
      weights[index] = taps.get(index).weight();
    }
  }

  /** {@code in} and {@code out} are laid out like the row's cells. */
  void apply(PaddedRow row, double[] in, double[] out) {
    for (int first = 0; first < offsets.length; first += TAPS_A_PASS) {
      pass(first, row, first == 0 ? in : out, out);
    }
  }

  private void pass(int first, PaddedRow row, double[] in, double[] out) {
    double[] u = row.cells;
    int a = offsets[first];
    int b = offsets[first + 1];
    int c = offsets[first + 2];
    int d = offsets[first + 3];
    double wa = weights[first];
    double wb = weights[first + 1];
    double wc = weights[first + 2];
    double wd = weights[first + 3];
    for (int i = row.margin, end = row.margin + row.width; i < end; i++) {
      out[i] = in[i] + (wa * u[i + a] + wb * u[i + b]) + (wc * u[i + c] + wd * u[i + d]);
    }
  }
}
