package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Scheme;

/** A neighbourhood with its weights, on a boundary of any shape. */
public interface Weighting {

  /** How far from a pixel, in x and y, its weights may lie; at least 1. */
  int reach();

  /** A weigher for one thread. The canvas's margin is at least the reach. */
  Weigher on(Canvas canvas);

  /**
   * Weighs the surroundings of boundary pixels, using only slots that {@link Canvas#isAvailable}.
   */
  interface Weigher {

    /** Replaces {@code taps} by the pixel's non-negative weights, whose sum must be positive. */
    void weigh(int slot, Direction direction, Scheme scheme, Taps taps);

    /** A short cut: gives the pixel the direct scheme's average and returns true, or declines. */
    default boolean averagesAtOnce(int slot, Direction direction) {
      return false;
    }

    /**
     * Whether the available share of the whole neighbourhood's weight is above a threshold (HHS
     * 2018, eq. 8 and 22). Once true, it stays true as more becomes available.
     */
    boolean confidenceExceeds(double threshold, int slot, Direction direction, Scheme scheme);
  }
}
