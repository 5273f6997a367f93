package org.shellfill.strip.solver;

/** What a solver reached, and whether that is good enough. */
public final class Solution {

  private final double[] values;
  private final int sweeps;
  private final double residual;
  private final boolean converged;

  /** Takes {@code values} over without copying, and judges the residual by {@code stop}. */
  public Solution(double[] values, int sweeps, double residual, Stop stop) {
    this.values = values;
    this.sweeps = sweeps;
    this.residual = residual;
    converged = residual <= stop.tolerance();
  }

  /** The row itself, which no solver touches again. */
  public double[] values() {
    return values;
  }

  /** The sweeps made; 0 for a direct solver. */
  public int sweeps() {
    return sweeps;
  }

  /**
   * ‖f − ℒu‖∞ / ‖f‖∞, or ‖ℒu‖∞ if f is zero. The error in any pixel is at most this times the
   * largest value in the rows below. It is not finite once an iteration has overflowed.
   */
  public double residual() {
    return residual;
  }

  /** Whether the residual is within the tolerance; false if the sweeps ran out first. */
  public boolean converged() {
    return converged;
  }
}
