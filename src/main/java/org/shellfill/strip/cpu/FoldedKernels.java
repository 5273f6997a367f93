package org.shellfill.strip.cpu;

import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * The inner loops on folded rows. Public only so that {@code org.shellfill.simd} can implement it.
 *
 * <p>A folded row is cut into {@link #FOLDS} equal parts that lie interleaved: a <em>position</em>
 * holds one pixel of each. A pixel's neighbour is then a whole vector away, so a stencil loads each
 * pixel once a row rather than once a tap, and a recurrence runs in every lane at once.
 */
public interface FoldedKernels {

  int FOLDS = 8;

  /** The taps of a {@link Filter}. */
  int TAPS = 5;

  /** The distance between a polynomial's coefficients, which leaves room to rotate the folds. */
  int COEFFICIENT_STRIDE = 2 * FOLDS;

  /** The coefficients of a polynomial. */
  int COEFFICIENTS = 14;

  /** Sets {@code out} to the sum of the filters' outputs. There is at least one. */
  void filter(Filter[] filters, Slice out, int positions);

  /** Turns inputs into outputs in place. The state is read from just upstream of them. */
  void sweep(Recurrence recurrence, Slice values, int positions);

  /**
   * Adds up the size of values − common − polynomial(argument).
   *
   * @param common one number a position, for all its folds
   * @param coefficients those of the folds' polynomials, by rising power
   */
  void compare(
      Slice values, Term common, Slice coefficients, Ramp argument, int positions, Norms norms);

  /** Its output at position i is Σ weights[k]·values[i + k], for k below {@link #TAPS}. */
  @SuppressWarnings("ArrayRecordComponent") // A view, like Slice.
  record Filter(Slice values, double[] weights) {}

  /** For each fold, the running sums of |e| and e², and the largest |e|. */
  @SuppressWarnings("ArrayRecordComponent") // The kernels add to the arrays.
  record Norms(double[] absolute, double[] squared, double[] largest) {

    Norms() {
      this(new double[FOLDS], new double[FOLDS], new double[FOLDS]);
    }

    Kernels.Deviation total() {
      Kernels.Deviation total = Kernels.Deviation.NONE;
      for (int fold = 0; fold < FOLDS; fold++) {
        total = total.plus(new Kernels.Deviation(absolute[fold], squared[fold], largest[fold]));
      }
      return total;
    }
  }
}
