package org.shellfill.inpaint.implicit;

/**
 * When a solve ends.
 *
 * @param tolerance the estimated error that is accepted, in grey levels
 */
public record Stopping(double tolerance, int maxIterations) {

  public Stopping {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance must be positive and finite, not " + tolerance);
    }
    if (maxIterations < 1) {
      throw new IllegalArgumentException("at least one iteration is needed, not " + maxIterations);
    }
  }

  /** The same, but content with an error of this size. */
  Stopping accepting(double error) {
    return new Stopping(Math.max(tolerance, error), maxIterations);
  }

  /** How far a solve has come, if its error falls geometrically. */
  double shareDone(double firstError, double error) {
    return error > tolerance ? Math.log(firstError / error) / Math.log(firstError / tolerance) : 1;
  }
}
