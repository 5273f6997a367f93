package org.shellfill.simd;

import static org.shellfill.simd.Lanes.INDICES;
import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.FoldedKernels;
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
    WeightedSums.set(terms, from, out, whole);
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
    if (Products.fits(left, right)) {
      Products.set(left, right, out);
    } else {
      plain.product(left, right, out);
    }
  }

  @Override
  public Deviation deviation(Slice values, Term[] terms, double constant, int length) {
    if (length % Deviations.BLOCK != 0) {
      return plain.deviation(values, terms, constant, length);
    }
    Deviations deviations = new Deviations();
    for (int i = 0; i < length; i += Deviations.BLOCK) {
      deviations.addBlock(values, terms, constant, i);
    }
    return deviations.total();
  }

  @Override
  public FoldedKernels folded() {
    return new VectorFoldedKernels();
  }

  @Override
  public Sweep sweep(Recurrence recurrence) {
    return new BlockSweep(recurrence, plain.sweep(recurrence));
  }
}
