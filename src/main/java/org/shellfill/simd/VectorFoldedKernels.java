package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.FoldedKernels;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** The kernels on folded rows, a vector of folds at a time. */
final class VectorFoldedKernels implements FoldedKernels {

  /** The outputs of a sweep that stay in registers. */
  private static final int HELD = 3;

  @Override
  public void filter(Filter[] filters, Slice out, int positions) {
    for (int next = 0; next < filters.length; next += FoldedFilters.AT_ONCE) {
      for (int fold = 0; fold < FOLDS; fold += LANES) {
        FoldedFilters.add(filters, next, out, fold, positions);
      }
    }
  }

  @Override
  public void sweep(Recurrence recurrence, Slice values, int positions) {
    double[] feedback = Arrays.copyOf(recurrence.feedback(), Math.max(HELD, recurrence.order()));
    Slice first = values.from(recurrence.step() > 0 ? 0 : (positions - 1) * FOLDS);
    for (int fold = 0; fold < FOLDS; fold += LANES) {
      sweep(recurrence.gain(), feedback, recurrence.step() * FOLDS, first.from(fold), positions);
    }
  }

  private static void sweep(double gain, double[] feedback, int step, Slice first, int positions) {
    double[] values = first.array();
    int at = first.offset();
    DoubleVector ofInput = DoubleVector.broadcast(SPECIES, gain);
    DoubleVector ofLatest = DoubleVector.broadcast(SPECIES, feedback[0]);
    DoubleVector ofSecond = DoubleVector.broadcast(SPECIES, feedback[1]);
    DoubleVector ofThird = DoubleVector.broadcast(SPECIES, feedback[2]);
    DoubleVector latest = DoubleVector.fromArray(SPECIES, values, at - step);
    DoubleVector second = DoubleVector.fromArray(SPECIES, values, at - 2 * step);
    DoubleVector third = DoubleVector.fromArray(SPECIES, values, at - 3 * step);
    for (int i = 0; i < positions; i++, at += step) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, values, at).mul(ofInput);
      for (int k = feedback.length - 1; k >= HELD; k--) {
        DoubleVector earlier = DoubleVector.fromArray(SPECIES, values, at - (k + 1) * step);
        sum = earlier.fma(DoubleVector.broadcast(SPECIES, feedback[k]), sum);
      }
      sum = latest.fma(ofLatest, second.fma(ofSecond, third.fma(ofThird, sum)));
      sum.intoArray(values, at);
      third = second;
      second = latest;
      latest = sum;
    }
  }

  @Override
  public void compare(
      Slice values, Term common, Slice coefficients, Ramp argument, int positions, Norms norms) {
    for (int fold = 0; fold < FOLDS; fold += LANES) {
      FoldedDeviations.add(values, common, coefficients, argument, fold, positions, norms);
    }
  }
}
