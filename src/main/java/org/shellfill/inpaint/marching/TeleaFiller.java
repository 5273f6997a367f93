package org.shellfill.inpaint.marching;

import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.Telea;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ShellFiller;

/**
 * Telea's average over the pixels of a ball that are nearer to the boundary (HHS 2018, eq. 5). It
 * needs no guide, and the canvas needs a margin of the radius plus one.
 */
public final class TeleaFiller implements ShellFiller {

  private final DistanceMap distances;
  private final float[] levels;
  private final boolean simplest;
  private final Neighbours neighbours;
  private final @Nullable Slopes slopes;

  /** A filler for the shells of {@code distances}. */
  public TeleaFiller(Canvas canvas, DistanceMap distances, Telea method) {
    this.distances = distances;
    levels = distances.signed();
    simplest = method.weight() == Telea.Weight.SIMPLEST;
    neighbours = new Neighbours(canvas, levels, method.radius());
    slopes = method.gradient() ? new Slopes(canvas, levels, method.radius()) : null;
  }

  @Override
  public void fill(int[] shell, Guide guide) {
    for (int slot : shell) {
      neighbours.gather(slot);
      double total = weigh(slot);
      neighbours.averageInto(slot, total);
      if (slopes != null) {
        slopes.extrapolate(slot, neighbours, total);
      }
    }
  }

  /** Sets the weights and returns their sum. */
  private double weigh(int slot) {
    double normalX = distances.slopeX(slot);
    double normalY = distances.slopeY(slot);
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      double along = neighbours.dx(index) * normalX + neighbours.dy(index) * normalY;
      double weight = Math.abs(along) * neighbours.inverseDistance(index) * nearness(slot, index);
      neighbours.setWeight(index, weight);
      total += weight;
    }
    return total > 0 ? total : weighWithoutNormal(slot);
  }

  /** On the skeleton ∇T may vanish, and then every direction counts alike. */
  private double weighWithoutNormal(int slot) {
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      neighbours.setWeight(index, nearness(slot, index));
      total += neighbours.weight(index);
    }
    return total;
  }

  /** The factors of a weight other than the direction. */
  private double nearness(int slot, int index) {
    double inverse = neighbours.inverseDistance(index);
    return simplest
        ? inverse
        : inverse * inverse / (1.0 + levels[slot] - levels[neighbours.slot(index)]);
  }
}
