package org.shellfill.inpaint.shell;

import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.FillCounts;
import org.shellfill.inpaint.ShellSolver;

/**
 * Runs Guidefill's shells on some device. Every back end follows the same rules:
 *
 * <ol>
 *   <li>The boundary is the unfilled pixels with a readable one among their eight neighbours.
 *   <li>In onion order all of it is the shell. In smart order the shell is its pixels with μ = 0 or
 *       with a confidence above the threshold. The semi-implicit scheme then counts those as
 *       available and tests the rest again, until no more pass. If none passes at all, the order
 *       relaxes for this one shell, which is the whole boundary.
 *   <li>Each pixel of the shell becomes the weighted average of readable pixels.
 *   <li>The semi-implicit scheme weighs again with the shell available, and sweeps from those
 *       values. A pixel is <em>anchored</em> if more than {@link #LEAST_ANCHOR} of its weight lies
 *       on readable pixels, or on one anchored pixel. The others' equations are singular, as when
 *       the guide runs round a closed shell, and they keep their direct values.
 * </ol>
 */
public interface GuidefillBackend {

  /** A share of a pixel's weight too small to determine its value in double precision. */
  double LEAST_ANCHOR = 1e-12;

  /**
   * What a fill did.
   *
   * @param unconvergedShells shells that used up their sweeps before they met the tolerance
   */
  record Report(FillCounts counts, int unconvergedShells) {}

  /** Writes the values into the canvas, and marks each pixel that it filled. */
  Report fill(Canvas canvas, Guide guide, GuidefillSettings settings, Execution execution);

  /** The semi-implicit scheme's solver, unless another is chosen. */
  default ShellSolver defaultSolver() {
    return ShellSolver.sor();
  }

  /** Throws an {@link IllegalArgumentException} if it cannot run with these settings. */
  default void check(GuidefillSettings settings) {}

  static GuidefillBackend cpu() {
    return new CpuGuidefill();
  }
}
