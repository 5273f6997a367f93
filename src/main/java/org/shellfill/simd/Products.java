package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.cpu.Kernels.Matrix;

/** Matrix products, in blocks as large as the registers hold. */
final class Products {

  private static final int BLOCK_ROWS = 4;

  /** Processors with 512-bit vectors have 32 registers; others may have only 16. */
  private static final boolean WIDE = SPECIES.vectorBitSize() == 512;

  private static final int BLOCK_COLUMNS = (WIDE ? 4 : 2) * LANES;

  private Products() {}

  static boolean fits(Matrix left, Matrix right) {
    return left.columns() % BLOCK_ROWS == 0 && right.columns() % BLOCK_COLUMNS == 0;
  }

  static void set(Matrix left, Matrix right, double[] out) {
    for (int column = 0; column < right.columns(); column += BLOCK_COLUMNS) {
      for (int row = 0; row < left.columns(); row += BLOCK_ROWS) {
        if (WIDE) {
          wideBlock(left, right, row, column, out);
        } else {
          narrowBlock(left, right, row, column, out);
        }
      }
    }
  }

  private static void wideBlock(Matrix left, Matrix right, int row, int column, double[] out) {
    double[] scalars = left.values().array();
    double[] vectors = right.values().array();
    int l = left.values().offset() + row;
    int r = right.values().offset() + column;
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector b0 = DoubleVector.zero(SPECIES);
    DoubleVector c0 = DoubleVector.zero(SPECIES);
    DoubleVector d0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = DoubleVector.zero(SPECIES);
    DoubleVector b1 = DoubleVector.zero(SPECIES);
    DoubleVector c1 = DoubleVector.zero(SPECIES);
    DoubleVector d1 = DoubleVector.zero(SPECIES);
    DoubleVector a2 = DoubleVector.zero(SPECIES);
    DoubleVector b2 = DoubleVector.zero(SPECIES);
    DoubleVector c2 = DoubleVector.zero(SPECIES);
    DoubleVector d2 = DoubleVector.zero(SPECIES);
    DoubleVector a3 = DoubleVector.zero(SPECIES);
    DoubleVector b3 = DoubleVector.zero(SPECIES);
    DoubleVector c3 = DoubleVector.zero(SPECIES);
    DoubleVector d3 = DoubleVector.zero(SPECIES);
    for (int k = left.rows(); k > 0; k--, l += left.stride(), r += right.stride()) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, vectors, r);
      DoubleVector b = DoubleVector.fromArray(SPECIES, vectors, r + LANES);
      DoubleVector c = DoubleVector.fromArray(SPECIES, vectors, r + 2 * LANES);
      DoubleVector d = DoubleVector.fromArray(SPECIES, vectors, r + 3 * LANES);
      DoubleVector w0 = DoubleVector.broadcast(SPECIES, scalars[l]);
      a0 = a.fma(w0, a0);
      b0 = b.fma(w0, b0);
      c0 = c.fma(w0, c0);
      d0 = d.fma(w0, d0);
      DoubleVector w1 = DoubleVector.broadcast(SPECIES, scalars[l + 1]);
      a1 = a.fma(w1, a1);
      b1 = b.fma(w1, b1);
      c1 = c.fma(w1, c1);
      d1 = d.fma(w1, d1);
      DoubleVector w2 = DoubleVector.broadcast(SPECIES, scalars[l + 2]);
      a2 = a.fma(w2, a2);
      b2 = b.fma(w2, b2);
      c2 = c.fma(w2, c2);
      d2 = d.fma(w2, d2);
      DoubleVector w3 = DoubleVector.broadcast(SPECIES, scalars[l + 3]);
      a3 = a.fma(w3, a3);
      b3 = b.fma(w3, b3);
      c3 = c.fma(w3, c3);
      d3 = d.fma(w3, d3);
    }
    int width = right.columns();
    int to = row * width + column;
    a0.intoArray(out, to);
    b0.intoArray(out, to + LANES);
    c0.intoArray(out, to + 2 * LANES);
    d0.intoArray(out, to + 3 * LANES);
    a1.intoArray(out, to + width);
    b1.intoArray(out, to + width + LANES);
    c1.intoArray(out, to + width + 2 * LANES);
    d1.intoArray(out, to + width + 3 * LANES);
    a2.intoArray(out, to + 2 * width);
    b2.intoArray(out, to + 2 * width + LANES);
    c2.intoArray(out, to + 2 * width + 2 * LANES);
    d2.intoArray(out, to + 2 * width + 3 * LANES);
    a3.intoArray(out, to + 3 * width);
    b3.intoArray(out, to + 3 * width + LANES);
    c3.intoArray(out, to + 3 * width + 2 * LANES);
    d3.intoArray(out, to + 3 * width + 3 * LANES);
  }

  private static void narrowBlock(Matrix left, Matrix right, int row, int column, double[] out) {
    double[] scalars = left.values().array();
    double[] vectors = right.values().array();
    int l = left.values().offset() + row;
    int r = right.values().offset() + column;
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector b0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = DoubleVector.zero(SPECIES);
    DoubleVector b1 = DoubleVector.zero(SPECIES);
    DoubleVector a2 = DoubleVector.zero(SPECIES);
    DoubleVector b2 = DoubleVector.zero(SPECIES);
    DoubleVector a3 = DoubleVector.zero(SPECIES);
    DoubleVector b3 = DoubleVector.zero(SPECIES);
    for (int k = left.rows(); k > 0; k--, l += left.stride(), r += right.stride()) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, vectors, r);
      DoubleVector b = DoubleVector.fromArray(SPECIES, vectors, r + LANES);
      DoubleVector w0 = DoubleVector.broadcast(SPECIES, scalars[l]);
      a0 = a.fma(w0, a0);
      b0 = b.fma(w0, b0);
      DoubleVector w1 = DoubleVector.broadcast(SPECIES, scalars[l + 1]);
      a1 = a.fma(w1, a1);
      b1 = b.fma(w1, b1);
      DoubleVector w2 = DoubleVector.broadcast(SPECIES, scalars[l + 2]);
      a2 = a.fma(w2, a2);
      b2 = b.fma(w2, b2);
      DoubleVector w3 = DoubleVector.broadcast(SPECIES, scalars[l + 3]);
      a3 = a.fma(w3, a3);
      b3 = b.fma(w3, b3);
    }
    int width = right.columns();
    int to = row * width + column;
    a0.intoArray(out, to);
    b0.intoArray(out, to + LANES);
    a1.intoArray(out, to + width);
    b1.intoArray(out, to + width + LANES);
    a2.intoArray(out, to + 2 * width);
    b2.intoArray(out, to + 2 * width + LANES);
    a3.intoArray(out, to + 3 * width);
    b3.intoArray(out, to + 3 * width + LANES);
  }
}
