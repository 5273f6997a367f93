package org.shellfill.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

/**
 * A stencil as the fast back ends apply it: an average of earlier rows, and then at most one sweep
 * along the row in each direction, which together solve HHS 2018, eq. 30 outright.
 *
 * <p>The sweeps are the Wiener–Hopf factors of the row's symbol: 1 − Σ a<sub>k</sub>z<sup>k</sup> =
 * left(1/z)·right(z). A direct stencil has no sweep, and semi-implicit Guidefill at large μ has
 * one.
 *
 * @param below the taps on earlier rows, scaled to sum to one
 */
public record FactoredStencil(List<Tap> below, List<Recurrence> sweeps) {

  /** Newton's method at least halves the error, so this is ample for 53 bits. */
  private static final int MAX_NEWTON_STEPS = 100;

  /** After a step this small, quadratic convergence has reached rounding level. */
  private static final double SETTLED = 1e-14;

  public static FactoredStencil of(Stencil stencil) {
    Stencil pruned = stencil.requireDownwardDrift().pruned();
    double leak = pruned.weightWhere(tap -> tap.dy() < 0);
    List<Tap> below =
        pruned.taps().stream()
            .filter(tap -> tap.dy() < 0)
            .map(tap -> new Tap(tap.dx(), tap.dy(), tap.weight() / leak))
            .toList();
    return new FactoredStencil(below, sweeps(inRow(pruned, -1), inRow(pruned, 1), leak));
  }

  /** The weights 1, 2, … pixels to one side in the pixel's own row, from index 1. */
  private static double[] inRow(Stencil stencil, int side) {
    List<Tap> taps =
        stencil.taps().stream().filter(tap -> tap.dy() == 0 && tap.dx() * side > 0).toList();
    double[] weights = new double[1 + taps.stream().mapToInt(t -> t.dx() * side).max().orElse(0)];
    taps.forEach(tap -> weights[tap.dx() * side] = tap.weight());
    return weights;
  }

  private static List<Recurrence> sweeps(double[] toLeft, double[] toRight, double leak) {
    double[] left = new double[toLeft.length];
    double[] right = new double[toRight.length];
    left[0] = leak + Arrays.stream(toLeft).sum() + Arrays.stream(toRight).sum();
    right[0] = 1;
    for (int steps = 0; improve(left, right, toLeft, toRight, leak) > SETTLED; steps++) {
      if (steps == MAX_NEWTON_STEPS) {
        throw new ArithmeticException("the row's linear system could not be factored");
      }
    }
    // The factors' sums multiply to the leak. The smaller sum is mostly cancellation, so it is
    // taken from that product.
    double leftSum = Arrays.stream(left).sum();
    double rightSum = Arrays.stream(right).sum();
    boolean leftIsSmaller = leftSum / left[0] < rightSum;
    List<Recurrence> sweeps = new ArrayList<>();
    if (left.length > 1) {
      sweeps.add(sweep(1, left, leftIsSmaller ? leak / rightSum : leftSum));
    }
    if (right.length > 1) {
      sweeps.add(sweep(-1, right, leftIsSmaller ? rightSum : leak / leftSum));
    }
    return List.copyOf(sweeps);
  }

  /**
   * One Newton step on the coefficients of left·right, with right[0] held at 1. The equation for
   * z<sup>0</sup> gives way to the one for z = 1, which keeps a tiny leak accurate.
   *
   * @return the largest change, relative to the diagonal
   */
  private static double improve(
      double[] left, double[] right, double[] toLeft, double[] toRight, double leak) {
    int centre = left.length - 1;
    int size = centre + right.length;
    double[][] jacobian = new double[size][size];
    double[] residual = new double[size];
    for (int power = -centre; power < right.length; power++) {
      residual[centre + power] = power < 0 ? toLeft[-power] : toRight[power];
    }
    for (int l = 0; l < left.length; l++) {
      for (int r = 0; r < right.length; r++) {
        residual[centre + r - l] += left[l] * right[r];
        jacobian[centre + r - l][l] += right[r];
        if (r > 0) {
          jacobian[centre + r - l][centre + r] += left[l];
        }
      }
    }
    double leftSum = Arrays.stream(left).sum();
    double rightSum = Arrays.stream(right).sum();
    residual[centre] = leftSum * rightSum - leak;
    Arrays.fill(jacobian[centre], 0, left.length, rightSum);
    Arrays.fill(jacobian[centre], left.length, size, leftSum);

    double[] change =
        new LUDecomposition(MatrixUtils.createRealMatrix(jacobian), Double.MIN_NORMAL)
            .getSolver()
            .solve(new ArrayRealVector(residual, false))
            .toArray();
    double largest = 0;
    for (int l = 0; l < left.length; l++) {
      left[l] -= change[l];
      largest = Math.max(largest, Math.abs(change[l] / left[0]));
    }
    for (int r = 1; r < right.length; r++) {
      right[r] -= change[centre + r];
      largest = Math.max(largest, Math.abs(change[centre + r]));
    }
    return largest;
  }

  private static Recurrence sweep(int step, double[] factor, double factorSum) {
    double[] weights = Arrays.stream(factor, 1, factor.length).map(c -> Math.max(0, -c)).toArray();
    double total = factorSum + Arrays.stream(weights).sum();
    return new Recurrence(
        step, factorSum / total, Arrays.stream(weights).map(w -> w / total).toArray());
  }
}
