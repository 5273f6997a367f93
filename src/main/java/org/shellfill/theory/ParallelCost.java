package org.shellfill.theory;

/**
 * The powers of N with which Guidefill's costs grow, for holes of N pixels in scenes that are the
 * same up to scale (HMS, Theorems 3 and 4). Logarithmic factors are left out.
 *
 * @param shells the time, given enough processors
 * @param threads the processors that are enough
 * @param work the time, given too few
 */
public record ParallelCost(double shells, double threads, double work) {

  /** A thread for each boundary pixel. */
  public static final ParallelCost WITH_TRACKING = new ParallelCost(0.5, 0.5, 1);

  /** A thread for each pixel of the image, in every shell. */
  public static final ParallelCost WITHOUT_TRACKING = new ParallelCost(0.5, 1, 1.5);

  /** The most shells that onion order needs in a hole surrounded by readable pixels (Theorem 4). */
  public static int mostShells(int holePixels) {
    return (int) Math.ceil(Math.sqrt(holePixels) / 2);
  }
}
