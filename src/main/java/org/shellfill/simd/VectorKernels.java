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
    int i = 0;
    for (; i + 4 * LANES <= length; i += 4 * LANES) {
      sumFourVectors(terms, from + i, out.array(), out.offset() + i);
    }
    for (; i + LANES <= length; i += LANES) {
      sumOneVector(terms, from + i, out.array(), out.offset() + i);
    }
    if (i < length) {
      plain.weightedSum(terms, from + i, out.from(i), length - i);
    }
  }

  private static void sumFourVectors(Term[] terms, int from, double[] out, int to) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = DoubleVector.zero(SPECIES);
    DoubleVector s2 = DoubleVector.zero(SPECIES);
    DoubleVector s3 = DoubleVector.zero(SPECIES);
    for (Term term : terms) {
      double[] values = term.values().array();
      int at = term.values().offset() + from;
      DoubleVector weight = DoubleVector.broadcast(SPECIES, term.weight());
      s0 = DoubleVector.fromArray(SPECIES, values, at).fma(weight, s0);
      s1 = DoubleVector.fromArray(SPECIES, values, at + LANES).fma(weight, s1);
      s2 = DoubleVector.fromArray(SPECIES, values, at + 2 * LANES).fma(weight, s2);
      s3 = DoubleVector.fromArray(SPECIES, values, at + 3 * LANES).fma(weight, s3);
    }
    s0.intoArray(out, to);
    s1.intoArray(out, to + LANES);
    s2.intoArray(out, to + 2 * LANES);
    s3.intoArray(out, to + 3 * LANES);
  }

  private static void sumOneVector(Term[] terms, int from, double[] out, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (Term term : terms) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, term.weight());
      Slice values = term.values();
      sum =
          DoubleVector.fromArray(SPECIES, values.array(), values.offset() + from).fma(weight, sum);
    }
    sum.intoArray(out, to);
  }

  @Override
  public void ghostSum(Ghost[] ghosts, Ramp slope, int from, Slice out, int length) {
    int i = 0;
    for (; i + LANES <= length; i += LANES) {
      sumGhosts(ghosts, slope, from + i, out.array(), out.offset() + i);
    }
    if (i < length) {
      plain.ghostSum(ghosts, slope, from + i, out.from(i), length - i);
    }
  }

  private static void sumGhosts(Ghost[] ghosts, Ramp slope, int from, double[] out, int to) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector t =
        DoubleVector.fromArray(SPECIES, INDICES, 0)
            .fma(
                DoubleVector.broadcast(SPECIES, slope.step()),
                DoubleVector.broadcast(SPECIES, slope.at(from)));
    DoubleVector gy = one.div(t.fma(t, one).sqrt());
    DoubleVector gx = t.mul(gy);
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (Ghost ghost : ghosts) {
      DoubleVector along = DoubleVector.broadcast(SPECIES, (double) ghost.along());
      DoubleVector across = DoubleVector.broadcast(SPECIES, (double) ghost.across());
      DoubleVector x =
          gx.mul(along)
              .sub(gy.fma(across, DoubleVector.broadcast(SPECIES, (double) ghost.cell().left())));
      DoubleVector y =
          gy.fma(
              along,
              gx.fma(across, DoubleVector.broadcast(SPECIES, (double) -ghost.cell().bottom())));
      int below = ghost.lower().offset() + from;
      int above = ghost.upper().offset() + from;
      DoubleVector lower = DoubleVector.fromArray(SPECIES, ghost.lower().array(), below);
      DoubleVector upper = DoubleVector.fromArray(SPECIES, ghost.upper().array(), above);
      lower =
          DoubleVector.fromArray(SPECIES, ghost.lower().array(), below + 1)
              .sub(lower)
              .fma(x, lower);
      upper =
          DoubleVector.fromArray(SPECIES, ghost.upper().array(), above + 1)
              .sub(upper)
              .fma(x, upper);
      sum =
          upper.sub(lower).fma(y, lower).fma(DoubleVector.broadcast(SPECIES, ghost.weight()), sum);
    }
    sum.intoArray(out, to);
  }

  @Override
  public void polynomial(double[] coefficients, Ramp argument, Slice out, int length) {
    for (int i = 0; i < length; i += 4 * LANES) {
      horner(coefficients, argument, i, out);
    }
  }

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
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = DoubleVector.zero(SPECIES);
    DoubleVector s2 = DoubleVector.zero(SPECIES);
    DoubleVector s3 = DoubleVector.zero(SPECIES);
    for (int k = coefficients.length - 1; k >= 0; k--) {
      DoubleVector coefficient = DoubleVector.broadcast(SPECIES, coefficients[k]);
      s0 = s0.fma(t0, coefficient);
      s1 = s1.fma(t1, coefficient);
      s2 = s2.fma(t2, coefficient);
      s3 = s3.fma(t3, coefficient);
    }
    int to = out.offset() + from;
    s0.intoArray(out.array(), to);
    s1.intoArray(out.array(), to + LANES);
    s2.intoArray(out.array(), to + 2 * LANES);
    s3.intoArray(out.array(), to + 3 * LANES);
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
  public Deviation deviation(Slice values, double[] first, double[] second, int length) {
    if (length % LANES != 0) {
      return plain.deviation(values, first, second, length);
    }
    double[] lanes = new double[3 * LANES];
    deviationByLane(values, first, second, length, lanes);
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

  private static void deviationByLane(
      Slice values, double[] first, double[] second, int length, double[] lanes) {
    DoubleVector absolute = DoubleVector.zero(SPECIES);
    DoubleVector squared = DoubleVector.zero(SPECIES);
    DoubleVector largest = DoubleVector.zero(SPECIES);
    for (int i = 0; i < length; i += LANES) {
      DoubleVector limit =
          DoubleVector.fromArray(SPECIES, first, i).add(DoubleVector.fromArray(SPECIES, second, i));
      DoubleVector error =
          DoubleVector.fromArray(SPECIES, values.array(), values.offset() + i).sub(limit).abs();
      absolute = absolute.add(error);
      squared = error.fma(error, squared);
      largest = largest.blend(error, largest.lt(error));
    }
    absolute.intoArray(lanes, 0);
    squared.intoArray(lanes, LANES);
    largest.intoArray(lanes, 2 * LANES);
  }

  @Override
  public Sweep sweep(Recurrence recurrence) {
    return new BlockSweep(recurrence, plain.sweep(recurrence));
  }
}
