package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Angle;

/** The direction along which each pixel of one canvas is to be filled. */
@FunctionalInterface
public interface Guide {

  /** Called from several threads at once, for pixels of the coming shell. */
  Direction at(int slot);

  /** Hears of each shell once it can be read, for a guide that learns from what is filled. */
  default void filled(int[] shell) {}

  /** One direction everywhere, counter-clockwise as the picture is seen. */
  static Guide constant(Angle angle, double mu) {
    Direction direction = new Direction(angle.cos(), -angle.sin(), mu);
    return slot -> direction;
  }
}
