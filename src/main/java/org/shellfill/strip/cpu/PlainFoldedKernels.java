package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** The kernels on folded rows as plain loops. */
final class PlainFoldedKernels implements FoldedKernels {

  @Override
  public void filter(Filter[] filters, Slice out, int positions) {
    Arrays.fill(out.array(), out.offset(), out.offset() + positions * FOLDS, 0);
    for (Filter filter : filters) {
      add(filter, out, positions);
    }
  }

  private static void add(Filter filter, Slice out, int positions) {
    double[] values = filter.values().array();
    double[] weights = filter.weights();
    for (int i = 0; i < positions * FOLDS; i++) {
      double sum = 0;
      for (int tap = 0; tap < TAPS; tap++) {
        sum += weights[tap] * values[filter.values().offset() + i + tap * FOLDS];
      }
      out.array()[out.offset() + i] += sum;
    }
  }

  @Override
  public void sweep(Recurrence recurrence, Slice values, int positions) {
    int step = recurrence.step();
    double[] feedback = recurrence.feedback();
    double[] v = values.array();
    int at = values.offset() + (step > 0 ? 0 : positions * FOLDS - 1);
    for (int i = 0; i < positions * FOLDS; i++, at += step) {
      double sum = recurrence.gain() * v[at];
      for (int k = feedback.length - 1; k >= 0; k--) {
        sum += feedback[k] * v[at - (k + 1) * step * FOLDS];
      }
      v[at] = sum;
    }
  }

  @Override
  public void compare(
      Slice values, Term common, Slice coefficients, Ramp argument, int positions, Norms norms) {
    double[] powers = coefficients.array();
    for (int i = 0; i < positions; i++) {
      double t = argument.at(i);
      double shared = common.weight() * common.values().array()[common.values().offset() + i];
      for (int fold = 0; fold < FOLDS; fold++) {
        double polynomial = 0;
        for (int k = COEFFICIENTS - 1; k >= 0; k--) {
          polynomial =
              polynomial * t + powers[coefficients.offset() + k * COEFFICIENT_STRIDE + fold];
        }
        double error =
            Math.abs(values.array()[values.offset() + i * FOLDS + fold] - shared - polynomial);
        norms.absolute()[fold] += error;
        norms.squared()[fold] += error * error;
        norms.largest()[fold] = Math.max(norms.largest()[fold], error);
      }
    }
  }
}
