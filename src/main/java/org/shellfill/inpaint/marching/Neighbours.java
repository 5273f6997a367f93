package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * The pixels of a lattice ball that come before its centre in a distance order, with a weight each:
 * B<sup>&lt;</sup> in BM 2007, eq. 2. One instance serves pixel after pixel, on one thread.
 */
final class Neighbours {

  /** The points of the ball, in raster order. */
  private final int[] offsetX;

  private final int[] offsetY;
  private final double[] inverseLengths;
  private final int[] halfWidths;
  private final int radius;

  private final Band band;
  private final double[] values;
  private final int channels;
  private final float[] levels;

  private final int[] slots;
  private final int[] points;
  private final double[] weights;
  private int count;

  /** Orders by {@code levels}, which is infinite at pixels that are never to be read. */
  Neighbours(Canvas canvas, float[] levels, int radius) {
    this.levels = levels;
    this.radius = radius;
    band = canvas.band();
    values = canvas.values();
    channels = canvas.channels().count();
    int side = 2 * radius + 1;
    halfWidths = new int[side];
    offsetX = new int[side * side];
    offsetY = new int[side * side];
    inverseLengths = new double[side * side];
    for (int point = 0; point < side * side; point++) {
      int x = point % side - radius;
      int y = point / side - radius;
      offsetX[point] = x;
      offsetY[point] = y;
      inverseLengths[point] = 1 / Math.sqrt(x * x + y * y);
      halfWidths[y + radius] = (int) Math.sqrt(radius * radius - y * y);
    }
    slots = new int[side * side];
    points = new int[side * side];
    weights = new double[side * side];
  }

  /** Moves to a hole pixel that the front has reached. */
  void gather(int slot) {
    count = 0;
    for (int dy = -radius; dy <= radius; dy++) {
      gatherRow(slot, dy, halfWidths[dy + radius]);
    }
    if (count == 0) {
      // A ball of radius 1 cannot see through a diagonal gap.
      gatherRow(slot, -1, 1);
      gatherRow(slot, 1, 1);
    }
  }

  private void gatherRow(int slot, int dy, int reach) {
    float level = levels[slot];
    int middle = band.neighbour(slot, 0, dy);
    int middlePoint = (dy + radius) * halfWidths.length + radius;
    int found = count;
    for (int dx = -reach; dx <= reach; dx++) {
      slots[found] = middle + dx;
      points[found] = middlePoint + dx;
      // The sign bit counts without a branch, which would be mispredicted in every row.
      found += Float.floatToRawIntBits(levels[middle + dx] - level) >>> 31;
    }
    count = found;
  }

  int count() {
    return count;
  }

  int slot(int index) {
    return slots[index];
  }

  int dx(int index) {
    return offsetX[points[index]];
  }

  int dy(int index) {
    return offsetY[points[index]];
  }

  double inverseDistance(int index) {
    return inverseLengths[points[index]];
  }

  double weight(int index) {
    return weights[index];
  }

  void setWeight(int index, double weight) {
    weights[index] = weight;
  }

  /** Drops the neighbours whose weights are above {@code limit}. */
  void keepUpTo(double limit) {
    int kept = 0;
    for (int index = 0; index < count; index++) {
      double weight = weights[index];
      slots[kept] = slots[index];
      points[kept] = points[index];
      weights[kept] = weight;
      kept += (int) (~Double.doubleToRawLongBits(limit - weight) >>> 63);
    }
    count = kept;
  }

  /**
   * Moves the neighbours at or above a level to {@code waiting}, and returns the base of the mean:
   * one of those that stay, if any do.
   */
  int deferFrom(float level, double totalWeight, WaitingTerms waiting) {
    int kept = 0;
    for (int index = 0; index < count; index++) {
      if (levels[slots[index]] < level) {
        slots[kept] = slots[index];
        points[kept] = points[index];
        weights[kept++] = weights[index];
      } else {
        waiting.add(slots[index], weights[index] / totalWeight);
      }
    }
    count = kept;
    waiting.endWithBase(slots[0]);
    return slots[0];
  }

  /** Adds to a pixel the weighted differences of its neighbours from the pixel {@code base}. */
  void addDifferences(int slot, int base, double totalWeight) {
    int channel = 0;
    if (channels >= 3) {
      addColourDifferences(slot * channels, base * channels, 1 / totalWeight);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      values[slot * channels + channel] += weightedDifference(base, channel) / totalWeight;
    }
  }

  /** One pass for three channels, whose sums do not wait for each other. */
  private void addColourDifferences(int target, int base, double scale) {
    double baseRed = values[base];
    double baseGreen = values[base + 1];
    double baseBlue = values[base + 2];
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int index = 0; index < count; index++) {
      int at = slots[index] * channels;
      red += weights[index] * (values[at] - baseRed);
      green += weights[index] * (values[at + 1] - baseGreen);
      blue += weights[index] * (values[at + 2] - baseBlue);
    }
    values[target] += red * scale;
    values[target + 1] += green * scale;
    values[target + 2] += blue * scale;
  }

  private double weightedDifference(int base, int channel) {
    double origin = values[base * channels + channel];
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += weights[index] * (values[slots[index] * channels + channel] - origin);
    }
    return sum;
  }
}
