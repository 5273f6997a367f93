package org.shellfill.strip.solver;

/**
 * When an iteration ends: at a {@linkplain Solution#residual residual} within the tolerance, or
 * after so many sweeps.
 *
 * <p>A residual costs as much as a sweep, so a long iteration is checked only now and then, and may
 * make up to a sixteenth more sweeps than it needed. With tolerance 0 it makes them all.
 */
public record Stop(int maxSweeps, double tolerance) {

  private static final int SWEEPS_A_SPARE_SWEEP = 16;

  /** An iteration under way, wherever its data lie. */
  public interface Iteration {

    void sweep(int times);

    /** ‖f − ℒu‖∞ of the current iterate. */
    double absoluteResidual();

    /** A copy of the current iterate. */
    double[] values();
  }

  public Stop {
    if (maxSweeps < 0) {
      throw new IllegalArgumentException("the sweeps must be 0 or more, not " + maxSweeps);
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance must be finite and 0 or more, not " + tolerance);
    }
  }

  /** Exactly this many sweeps, as in HHS 2018, Algorithm 1. */
  public static Stop after(int sweeps) {
    return new Stop(sweeps, 0);
  }

  /** Runs an iteration to its end. Every iterative solver stops by this one rule. */
  public Solution run(Iteration iteration, double[] rightHandSide) {
    double scale = scaleOf(rightHandSide);
    int sweeps = tolerance == 0 ? maxSweeps : 0;
    iteration.sweep(sweeps);
    double residual = iteration.absoluteResidual() / scale;
    while (sweeps < maxSweeps && residual > tolerance && Double.isFinite(residual)) {
      int more = Math.min(maxSweeps - sweeps, 1 + sweeps / SWEEPS_A_SPARE_SWEEP);
      iteration.sweep(more);
      sweeps += more;
      residual = iteration.absoluteResidual() / scale;
    }
    return new Solution(iteration.values(), sweeps, residual, this);
  }

  static double scaleOf(double[] rightHandSide) {
    double largest = Residual.largest(rightHandSide);
    return largest == 0 ? 1 : largest;
  }
}
