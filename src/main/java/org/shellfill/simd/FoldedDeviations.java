package org.shellfill.simd;

import static org.shellfill.simd.Lanes.SPECIES;
import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.shellfill.strip.cpu.FoldedKernels;
import org.shellfill.strip.cpu.FoldedKernels.Norms;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** The limit and the norms in one loop, with everything but the pixels in registers. */
final class FoldedDeviations {

  private static final int STRIDE = FoldedKernels.COEFFICIENT_STRIDE;

  private FoldedDeviations() {}

  /** One vector of folds, from {@code fold} on. */
  static void add(
      Slice values,
      Term common,
      Slice coefficients,
      Ramp argument,
      int fold,
      int positions,
      Norms norms) {
    double[] powers = coefficients.array();
    int first = coefficients.offset() + fold;
    DoubleVector c0 = DoubleVector.fromArray(SPECIES, powers, first);
    DoubleVector c1 = DoubleVector.fromArray(SPECIES, powers, first + STRIDE);
    DoubleVector c2 = DoubleVector.fromArray(SPECIES, powers, first + 2 * STRIDE);
    DoubleVector c3 = DoubleVector.fromArray(SPECIES, powers, first + 3 * STRIDE);
    DoubleVector c4 = DoubleVector.fromArray(SPECIES, powers, first + 4 * STRIDE);
    DoubleVector c5 = DoubleVector.fromArray(SPECIES, powers, first + 5 * STRIDE);
    DoubleVector c6 = DoubleVector.fromArray(SPECIES, powers, first + 6 * STRIDE);
    DoubleVector c7 = DoubleVector.fromArray(SPECIES, powers, first + 7 * STRIDE);
    DoubleVector c8 = DoubleVector.fromArray(SPECIES, powers, first + 8 * STRIDE);
    DoubleVector c9 = DoubleVector.fromArray(SPECIES, powers, first + 9 * STRIDE);
    DoubleVector c10 = DoubleVector.fromArray(SPECIES, powers, first + 10 * STRIDE);
    DoubleVector c11 = DoubleVector.fromArray(SPECIES, powers, first + 11 * STRIDE);
    DoubleVector c12 = DoubleVector.fromArray(SPECIES, powers, first + 12 * STRIDE);
    DoubleVector c13 = DoubleVector.fromArray(SPECIES, powers, first + 13 * STRIDE);
    DoubleVector t = DoubleVector.broadcast(SPECIES, argument.start());
    DoubleVector step = DoubleVector.broadcast(SPECIES, argument.step());
    DoubleVector minusWeight = DoubleVector.broadcast(SPECIES, -common.weight());
    DoubleVector absolute = DoubleVector.fromArray(SPECIES, norms.absolute(), fold);
    DoubleVector squared = DoubleVector.fromArray(SPECIES, norms.squared(), fold);
    // Magnitudes order as their bits do, and the maximum of longs is far quicker.
    LongVector largest =
        DoubleVector.fromArray(SPECIES, norms.largest(), fold).reinterpretAsLongs();
    double[] pixels = values.array();
    double[] shared = common.values().array();
    int inPixels = values.offset() + fold;
    int inShared = common.values().offset();
    for (int i = 0; i < positions; i++) {
      DoubleVector square = t.mul(t);
      DoubleVector even =
          c12.fma(square, c10)
              .fma(square, c8)
              .fma(square, c6)
              .fma(square, c4)
              .fma(square, c2)
              .fma(square, c0);
      DoubleVector odd =
          c13.fma(square, c11)
              .fma(square, c9)
              .fma(square, c7)
              .fma(square, c5)
              .fma(square, c3)
              .fma(square, c1);
      DoubleVector error =
          DoubleVector.broadcast(SPECIES, shared[inShared + i])
              .fma(minusWeight, DoubleVector.fromArray(SPECIES, pixels, inPixels + i * FOLDS))
              .sub(odd.fma(t, even))
              .abs();
      absolute = absolute.add(error);
      squared = error.fma(error, squared);
      largest = largest.max(error.reinterpretAsLongs());
      t = t.add(step);
    }
    absolute.intoArray(norms.absolute(), fold);
    squared.intoArray(norms.squared(), fold);
    largest.reinterpretAsDoubles().intoArray(norms.largest(), fold);
  }
}
