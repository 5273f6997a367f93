package org.shellfill.simd;

import static org.shellfill.simd.Lanes.SPECIES;
import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;
import static org.shellfill.strip.cpu.FoldedKernels.TAPS;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.cpu.FoldedKernels.Filter;
import org.shellfill.strip.cpu.Kernels.Slice;

/** Filters in transposed form: an input is loaded once, and goes into five sums in registers. */
final class FoldedFilters {

  /** A direct stencil of radius 3 reads three rows. */
  static final int AT_ONCE = 3;

  private static final double[] SILENT = new double[TAPS];

  /** An output is complete this long after its first input. */
  private static final int DELAY = (TAPS - 1) * FOLDS;

  private FoldedFilters() {}

  /** The filter of this number, or past the last one a filter of no weight. */
  private static Filter orSilent(Filter[] filters, int index) {
    return index < filters.length
        ? filters[index]
        : new Filter(filters[filters.length - 1].values(), SILENT);
  }

  /**
   * Adds the filters from {@code next} on to what those before have left in {@code out}, for one
   * vector of folds.
   */
  static void add(Filter[] filters, int next, Slice out, int fold, int positions) {
    Filter first = filters[next];
    Filter second = orSilent(filters, next + 1);
    Filter third = orSilent(filters, next + 2);
    DoubleVector a0 = DoubleVector.broadcast(SPECIES, first.weights()[0]);
    DoubleVector a1 = DoubleVector.broadcast(SPECIES, first.weights()[1]);
    DoubleVector a2 = DoubleVector.broadcast(SPECIES, first.weights()[2]);
    DoubleVector a3 = DoubleVector.broadcast(SPECIES, first.weights()[3]);
    DoubleVector a4 = DoubleVector.broadcast(SPECIES, first.weights()[4]);
    DoubleVector b0 = DoubleVector.broadcast(SPECIES, second.weights()[0]);
    DoubleVector b1 = DoubleVector.broadcast(SPECIES, second.weights()[1]);
    DoubleVector b2 = DoubleVector.broadcast(SPECIES, second.weights()[2]);
    DoubleVector b3 = DoubleVector.broadcast(SPECIES, second.weights()[3]);
    DoubleVector b4 = DoubleVector.broadcast(SPECIES, second.weights()[4]);
    DoubleVector c0 = DoubleVector.broadcast(SPECIES, third.weights()[0]);
    DoubleVector c1 = DoubleVector.broadcast(SPECIES, third.weights()[1]);
    DoubleVector c2 = DoubleVector.broadcast(SPECIES, third.weights()[2]);
    DoubleVector c3 = DoubleVector.broadcast(SPECIES, third.weights()[3]);
    DoubleVector c4 = DoubleVector.broadcast(SPECIES, third.weights()[4]);
    double[] firstRow = first.values().array();
    double[] secondRow = second.values().array();
    double[] thirdRow = third.values().array();
    double[] sums = out.array();
    int inFirst = first.values().offset() + fold;
    int inSecond = second.values().offset() + fold;
    int inThird = third.values().offset() + fold;
    int to = out.offset() + fold - DELAY;
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    DoubleVector sum2 = DoubleVector.zero(SPECIES);
    DoubleVector sum3 = DoubleVector.zero(SPECIES);
    for (int i = 0; i < positions * FOLDS + DELAY; i += FOLDS) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, firstRow, inFirst + i);
      DoubleVector b = DoubleVector.fromArray(SPECIES, secondRow, inSecond + i);
      DoubleVector c = DoubleVector.fromArray(SPECIES, thirdRow, inThird + i);
      DoubleVector complete = a.fma(a4, b.fma(b4, c.fma(c4, sum3)));
      sum3 = a.fma(a3, b.fma(b3, c.fma(c3, sum2)));
      sum2 = a.fma(a2, b.fma(b2, c.fma(c2, sum1)));
      sum1 = a.fma(a1, b.fma(b1, c.fma(c1, sum0)));
      sum0 = a.fma(a0, b.fma(b0, c.mul(c0)));
      if (i >= DELAY) {
        if (next > 0) {
          complete.add(DoubleVector.fromArray(SPECIES, sums, to + i)).intoArray(sums, to + i);
        } else {
          complete.intoArray(sums, to + i);
        }
      }
    }
  }
}
