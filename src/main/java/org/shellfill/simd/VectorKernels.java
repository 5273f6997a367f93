package org.shellfill.simd;

import static org.shellfill.simd.Lanes.INDICES;
import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.Kernels;

/**
 * The strip kernels on the Vector API.
 *
 * <p>Loops are unrolled by hand to keep several multiply-adds in flight. No vector is passed to a
 * method of ours, because it would be boxed whenever HotSpot chose not to inline the call.
 */
public final class VectorKernels implements Kernels {

  /** Pixels summed at a time, so that repeated passes stay in the first-level cache. */
  static final int CHUNK = 1024;

  private final Kernels plain;

  /** Kernels that leave to {@code plain} whatever does not fill a vector. */
  public VectorKernels(Kernels plain) {
    this.plain = plain;
  }

  @Override
  public String name() {
    return "Vector API, " + SPECIES.vectorBitSize() + " bits";
  }

  @Override
  public void weightedSum(Term[] terms, int from, Slice out, int length) {
    int whole = SPECIES.loopBound(length);
    for (int i = 0; i < whole; i += CHUNK) {
      WeightedSums.set(terms, from + i, out.from(i), Math.min(CHUNK, whole - i));
    }
    if (whole < length) {
      plain.weightedSum(terms, from + whole, out.from(whole), length - whole);
    }
  }

  @Override
  public void ghostSum(Ghost[] ghosts, Ramp slope, int from, Slice out, int length) {
    int whole = SPECIES.loopBound(length);
    for (int i = 0; i < whole; i += CHUNK) {
      GhostSums.set(ghosts, slope, from + i, out.from(i), Math.min(CHUNK, whole - i));
    }
    if (whole < length) {
      plain.ghostSum(ghosts, slope, from + whole, out.from(whole), length - whole);
    }
  }

  @Override
  public void polynomial(double[] coefficients, Ramp argument, Slice out, int length) {
    for (int i = 0; i < length; i += 4 * LANES) {
      horner(coefficients, argument, i, out);
    }
  }

  /** Even and odd powers go apart, which makes eight independent chains. */
  private static void horner(double[] coefficients, Ramp argument, int from, Slice out) {
    DoubleVector stride = DoubleVector.broadcast(SPECIES, LANES * argument.step());
    DoubleVector t0 =
        DoubleVector.fromArray(SPECIES, INDICES, 0)
            .fma(
                DoubleVector.broadcast(SPECIES, argument.step()),
                DoubleVector.broadcast(SPECIES, argument.at(from)));
    DoubleVector t1 = t0.add(stride);
    DoubleVector t2 = t1.add(stride);
    DoubleVector t3 = t2.add(stride);
    DoubleVector square0 = t0.mul(t0);
    DoubleVector square1 = t1.mul(t1);
    DoubleVector square2 = t2.mul(t2);
    DoubleVector square3 = t3.mul(t3);
    DoubleVector even0 = DoubleVector.zero(SPECIES);
    DoubleVector even1 = DoubleVector.zero(SPECIES);
    DoubleVector even2 = DoubleVector.zero(SPECIES);
    DoubleVector even3 = DoubleVector.zero(SPECIES);
    DoubleVector odd0 = DoubleVector.zero(SPECIES);
    DoubleVector odd1 = DoubleVector.zero(SPECIES);
    DoubleVector odd2 = DoubleVector.zero(SPECIES);
    DoubleVector odd3 = DoubleVector.zero(SPECIES);
    for (int k = coefficients.length - 2; k >= 0; k -= 2) {
      DoubleVector even = DoubleVector.broadcast(SPECIES, coefficients[k]);
      DoubleVector odd = DoubleVector.broadcast(SPECIES, coefficients[k + 1]);
      even0 = even0.fma(square0, even);
      even1 = even1.fma(square1, even);
      even2 = even2.fma(square2, even);
      even3 = even3.fma(square3, even);
      odd0 = odd0.fma(square0, odd);
      odd1 = odd1.fma(square1, odd);
      odd2 = odd2.fma(square2, odd);
      odd3 = odd3.fma(square3, odd);
    }
    int to = out.offset() + from;
    odd0.fma(t0, even0).intoArray(out.array(), to);
    odd1.fma(t1, even1).intoArray(out.array(), to + LANES);
    odd2.fma(t2, even2).intoArray(out.array(), to + 2 * LANES);
    odd3.fma(t3, even3).intoArray(out.array(), to + 3 * LANES);
  }

  @Override
  public void product(Matrix left, Matrix right, double[] out) {
    if (left.columns() % 4 != 0 || right.columns() % (2 * LANES) != 0) {
      plain.product(left, right, out);
      return;
    }
    for (int column = 0; column < right.columns(); column += 2 * LANES) {
      for (int row = 0; row < left.columns(); row += 4) {
        productBlock(left, right, row, column, out);
      }
    }
  }

  /** Four rows by two vectors of the product, which fits in the sixteen registers of AVX2. */
  private static void productBlock(Matrix left, Matrix right, int row, int column, double[] out) {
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

  @Override
  public Deviation deviation(Slice values, Term[] terms, int length) {
    if (length % LANES != 0) {
      return plain.deviation(values, terms, length);
    }
    double[] lanes = new double[3 * LANES];
    WeightedSums.deviationByLane(values, terms, length, lanes);
    // In order, by hand: the order of reduceLanes is unspecified, and changes on compilation.
    double absolute = 0;
    double squared = 0;
    double largest = 0;
    for (int lane = 0; lane < LANES; lane++) {
      absolute += lanes[lane];
      squared += lanes[LANES + lane];
      largest = Math.max(largest, lanes[2 * LANES + lane]);
    }
    return new Deviation(absolute, squared, largest);
  }

  @Override
  public Sweep sweep(Recurrence recurrence) {
    return new BlockSweep(recurrence, plain.sweep(recurrence));
  }
}
