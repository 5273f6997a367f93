package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Guide;

/** How a fast-marching method weighs a pixel's neighbours. Each thread has its own. */
interface Averaging {

  /** Sets the weights, up to a common scale, and returns their sum, which is positive. */
  double weigh(int slot, Guide guide, Neighbours neighbours);

  /** Adds to a pixel whatever does not depend on the values that are being filled. */
  default void correct(int slot, Neighbours neighbours, double totalWeight) {}
}
