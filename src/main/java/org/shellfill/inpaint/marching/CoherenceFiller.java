package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ShellFiller;

/**
 * The exponentially confined average of BM 2007, eq. 11, for a direction that is new at every
 * pixel. It takes an exponential only for the neighbours that can change the result.
 */
public final class CoherenceFiller implements ShellFiller {

  /** A weight e<sup>-40</sup> times the largest is lost in rounding. */
  private static final double NEGLIGIBLE_EXPONENT = 40;

  private final Neighbours neighbours;
  private final int radius;

  /** A filler for the shells of {@code distances}. */
  public CoherenceFiller(Canvas canvas, DistanceMap distances, int radius) {
    this.radius = radius;
    neighbours = new Neighbours(canvas, distances.levels(), radius);
  }

  @Override
  public void fill(int[] shell, Guide guide) {
    for (int slot : shell) {
      neighbours.gather(slot);
      neighbours.averageInto(slot, weigh(guide.at(slot)));
    }
  }

  /** Sets the weights, relative to the neighbour nearest the guide line, and returns their sum. */
  private double weigh(Direction direction) {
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
