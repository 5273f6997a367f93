package org.shellfill.inpaint.shell;

/**
 * How Guidefill chooses its shells.
 *
 * @param smart whether pixels wait for their guide's data (HMS, section 3.4), or go in onion order
 * @param threshold c in HHS 2018, eq. 8
 * @param tracking whether the boundary is kept as a list, or sought in the whole image each time
 */
public record Ordering(boolean smart, double threshold, boolean tracking, int maxShells) {

  /** Wider than the rounding of a confidence, even in single precision. */
  private static final double TIE = 1e-5;

  public Ordering {
    if (!(threshold > 0 && threshold < 1)) {
      throw new IllegalArgumentException(
          "the confidence threshold must lie between 0 and 1, not " + threshold);
    }
    if (maxShells < 0) {
      throw new IllegalArgumentException(
          "the number of shells must be 0 or more, not " + maxShells);
    }
  }

  /**
   * The threshold, raised a little so that rounding decides no tie. Half of a symmetric ball is
   * exactly c = ½, and must wait on every back end.
   */
  public double confidenceToExceed() {
    return threshold * (1 + TIE);
  }
}
