package org.shellfill.theory;

/** The order α in ‖u − u<sub>h</sub>‖<sub>p</sub> ≤ K·(rh)<sup>α</sup> (HHS 2018, Theorem 1). */
public enum ConvergenceRate {
  /** A stencil that blurs spreads a pixel's influence over √h, which halves the order (eq. 90). */
  WITH_BLUR(0.5),
  /** A degenerate stencil misplaces data by only O(h) (eq. 91). */
  WITHOUT_BLUR(1);

  private final double orderOfSpread;

  ConvergenceRate(double orderOfSpread) {
    this.orderOfSpread = orderOfSpread;
  }

  /** α for data of regularity {@code s} away from a few points and {@code sPrime} at them. */
  public double alpha(double s, double sPrime, Norm norm) {
    return Math.min(1, orderOfSpread * Math.min(s, sPrime + 1 / norm.p()));
  }
}
