package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * The latest rows of a strip, in a ring. Each has a halo of wrapped columns on both sides, so the
 * border needs no update of its own.
 */
final class Rows {

  private final double[][] ring;
  private final int width;
  private final int halo;

  Rows(int count, int width, int halo) {
    this.ring = new double[count][width + 2 * halo];
    this.width = width;
    this.halo = halo;
  }

  /** The row, from column 0. */
  Slice get(int row) {
    return new Slice(values(row), halo);
  }

  double[] copyOf(int row) {
    return Arrays.copyOfRange(values(row), halo, halo + width);
  }

  void set(int row, double[] pixels) {
    Slice.of(pixels).copyTo(get(row), width);
    wrap(row);
  }

  /** Brings the halo up to date. Working outwards serves a halo wider than the row too. */
  void wrap(int row) {
    double[] values = values(row);
    for (int i = 0; i < halo; i++) {
      values[halo + width + i] = values[halo + i];
      values[halo - 1 - i] = values[halo + width - 1 - i];
    }
  }

  private double[] values(int row) {
    return ring[Math.floorMod(row, ring.length)];
  }
}
