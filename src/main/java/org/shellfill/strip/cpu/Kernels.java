package org.shellfill.strip.cpu;

import org.shellfill.strip.Recurrence;

/**
 * The inner loops of the {@code cpu} back end. The same call always gives the same bits. Public
 * only so that {@code org.shellfill.simd} can implement it.
 */
public interface Kernels {

  /** How far past its length {@link #polynomial} may write. */
  int OVERRUN = 32;

  /** The name of these kernels, for people to read. */
  String name();

  /** out[i] = Σ weight·values[from + i], for i below length. No term may overlap {@code out}. */
  void weightedSum(Term[] terms, int from, Slice out, int length);

  /** Like {@link #weightedSum}, of ghost pixels that turn with a guide of the given dx/dy. */
  void ghostSum(Ghost[] ghosts, Ramp slope, int from, Slice out, int length);

  /**
   * out[i] = Σ coefficients[k]·argument(i)<sup>k</sup>, then rubbish. The coefficients are even in
   * number.
   */
  void polynomial(double[] coefficients, Ramp argument, Slice out, int length);

  /** out = leftᵀ·right, row after row. */
  void product(Matrix left, Matrix right, double[] out);

  /** The size of values − constant − Σ terms. */
  Deviation deviation(Slice values, Term[] terms, double constant, int length);

  Sweep sweep(Recurrence recurrence);

  FoldedKernels folded();

  /** A recurrence, ready to run. */
  @FunctionalInterface
  interface Sweep {

    /**
     * Adding and subtracting this rounds a decaying tail to zero before it becomes subnormal, which
     * is slow. It changes no value above 1e-250.
     */
    double FLUSH = 0x1p-900;

    /** Turns inputs into outputs in place. The state is read from just upstream of them. */
    void run(Slice values, int length);
  }

  /** An array from some index on. */
  @SuppressWarnings("ArrayRecordComponent") // A view: sharing the array is its purpose.
  record Slice(double[] array, int offset) {

    static Slice of(double[] array) {
      return new Slice(array, 0);
    }

    public Slice from(int index) {
      return new Slice(array, offset + index);
    }

    Term times(double weight) {
      return new Term(this, weight);
    }

    void copyTo(Slice target, int length) {
      System.arraycopy(array, offset, target.array, target.offset, length);
    }
  }

  record Term(Slice values, double weight) {}

  /** Rows that lie {@code stride} apart in one array. */
  record Matrix(Slice values, int stride, int rows, int columns) {}

  /** The sequence start + i·step. */
  record Ramp(double start, double step) {

    public double at(int index) {
      return start + index * step;
    }
  }

  /** The lower left of the four pixels round a ghost pixel, relative to the one being filled. */
  record Cell(int left, int bottom) {}

  /**
   * The point along·g + across·g⊥, while it stays in one cell.
   *
   * @param lower the cell's lower left pixel, for each column being filled
   * @param upper the pixel above that
   */
  record Ghost(int along, int across, double weight, Cell cell, Slice lower, Slice upper) {}

  /** The sums of |e| and e², and the largest |e|. A NaN shows in all three. */
  record Deviation(double absolute, double squared, double largest) {

    static final Deviation NONE = new Deviation(0, 0, 0);

    public Deviation {
      largest = Double.isNaN(absolute) ? absolute : largest;
    }

    public Deviation plus(Deviation other) {
      return new Deviation(
          absolute + other.absolute, squared + other.squared, Math.max(largest, other.largest));
    }
  }
}
