package org.shellfill.inpaint;

/**
 * How semi-implicit Guidefill solves each shell (HHS 2018, section 5.1). Both iterations relax by
 * the ω* of eq. 21, so every sweep is an average and stays within the known range.
 *
 * @param tolerance sweeps end once no value changes by more than this many grey levels, a grey
 *     level being a 255th of the known range; 0 to make exactly {@code maxSweeps} sweeps
 * @param maxSweeps for each shell; reaching it before the tolerance gives a warning
 */
public record ShellSolver(Iteration iteration, double tolerance, int maxSweeps) {

  private static final double DEFAULT_TOLERANCE = 1e-9;
  private static final int DEFAULT_MAX_SWEEPS = 5000;

  /** Whether a sweep reads the values of the sweep before, or the newest. */
  public enum Iteration {
    JACOBI,
    SOR
  }

  public ShellSolver {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance must be finite and not negative, not " + tolerance);
    }
    if (maxSweeps < 1) {
      throw new IllegalArgumentException("at least one sweep is needed, not " + maxSweeps);
    }
  }

  /**
   * SOR along the guide, to 10⁻⁹ grey levels in at most 5000 sweeps. Where the guide runs along the
   * shell sweeps crawl, so unless their number is fixed, elimination gives them a new start there.
   */
  public static ShellSolver sor() {
    return new ShellSolver(Iteration.SOR, DEFAULT_TOLERANCE, DEFAULT_MAX_SWEEPS);
  }

  /** Damped Jacobi, to 10⁻⁹ grey levels in at most 5000 sweeps. */
  public static ShellSolver jacobi() {
    return new ShellSolver(Iteration.JACOBI, DEFAULT_TOLERANCE, DEFAULT_MAX_SWEEPS);
  }

  /** Exactly this many sweeps a shell, converged or not, as in HHS 2018, Figure 12. */
  public ShellSolver withFixedSweeps(int sweeps) {
    return new ShellSolver(iteration, 0, sweeps);
  }

  public ShellSolver withTolerance(double greyLevels) {
    if (greyLevels == 0) {
      throw new IllegalArgumentException("the tolerance must be above 0; or fix the sweeps");
    }
    return new ShellSolver(iteration, greyLevels, maxSweeps);
  }

  public ShellSolver withMaxSweeps(int sweeps) {
    return new ShellSolver(iteration, tolerance, sweeps);
  }

  public boolean hasFixedSweeps() {
    return tolerance == 0;
  }
}
