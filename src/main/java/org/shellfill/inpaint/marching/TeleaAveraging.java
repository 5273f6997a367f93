package org.shellfill.inpaint.marching;

import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.Telea;
import org.shellfill.inpaint.shell.Guide;

/** Telea's weights and gradient term (HHS 2018, section 3), which need no guide. */
final class TeleaAveraging implements Averaging {

  private final DistanceMap distances;
  private final float[] levels;
  private final boolean simplest;
  private final @Nullable Slopes slopes;

  TeleaAveraging(
      DistanceMap distances, float[] levels, Telea.Weight weight, @Nullable Slopes slopes) {
    this.distances = distances;
    this.levels = levels;
    this.slopes = slopes;
    simplest = weight == Telea.Weight.SIMPLEST;
  }

  @Override
  public double weigh(int slot, Guide guide, Neighbours neighbours) {
    double normalX = distances.slopeX(slot);
    double normalY = distances.slopeY(slot);
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      double along = neighbours.dx(index) * normalX + neighbours.dy(index) * normalY;
      double weight =
          Math.abs(along) * neighbours.inverseDistance(index) * nearness(slot, neighbours, index);
      neighbours.setWeight(index, weight);
      total += weight;
    }
    return total > 0 ? total : weighWithoutNormal(slot, neighbours);
  }

  @Override
  public void correct(int slot, Neighbours neighbours, double totalWeight) {
    if (slopes != null) {
      slopes.extrapolate(slot, neighbours, totalWeight);
    }
  }

  /** On the skeleton ∇T may vanish, and then every direction counts alike. */
  private double weighWithoutNormal(int slot, Neighbours neighbours) {
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      neighbours.setWeight(index, nearness(slot, neighbours, index));
      total += neighbours.weight(index);
    }
    return total;
  }

  /** The factors of a weight other than the direction. */
  private double nearness(int slot, Neighbours neighbours, int index) {
    double inverse = neighbours.inverseDistance(index);
    return simplest
        ? inverse
        : inverse * inverse / (1.0 + levels[slot] - levels[neighbours.slot(index)]);
  }
}
