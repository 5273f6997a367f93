package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

/**
 * The exponentially confined weights of BM 2007, eq. 11, for a direction that is new at every
 * pixel. They take an exponential only for the neighbours that can change the result.
 */
record ConfinedAveraging(int radius) implements Averaging {

  /** A weight e<sup>-40</sup> times the largest is lost in rounding. */
  private static final double NEGLIGIBLE_EXPONENT = 40;

  @Override
  public double weigh(int slot, Guide guide, Neighbours neighbours) {
    Direction direction = guide.at(slot);
    double scale = direction.mu() / radius;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < neighbours.count(); index++) {
      double across =
          scale * (neighbours.dx(index) * direction.y() - neighbours.dy(index) * direction.x());
      double penalty = 0.5 * across * across;
      neighbours.setWeight(index, penalty);
      least = Math.min(least, penalty);
    }
    neighbours.keepUpTo(least + NEGLIGIBLE_EXPONENT);
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      double weight =
          Math.exp(least - neighbours.weight(index)) * neighbours.inverseDistance(index);
      neighbours.setWeight(index, weight);
      total += weight;
    }
    return total;
  }
}
