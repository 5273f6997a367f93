package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * The pixels of a lattice ball that come before its centre in a distance order, with a weight each:
 * B<sup>&lt;</sup> in BM 2007, eq. 2. One instance serves pixel after pixel, on one thread.
 */
final class Neighbours {

  /** A ball of radius 1 cannot see through a diagonal gap, as this one can. */
  private static final Ball WITH_DIAGONALS = new Ball(2);

  private final Band band;
  private final double[] values;
  private final int channels;
  private final float[] levels;
  private final int radius;
  private final Ball usual;

  /** The slot at the middle of each row of the ball. */
  private final int[] middles;

  /** A bit for each point of the ball that comes before the centre but has no value yet. */
  private final long[] waitingBits;

  private final int[] slots;
  private final int[] points;
  private final double[] weights;
  private Ball ball;
  private int count;

  /** How many neighbours have their values. They come first. */
  private int settled;

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private double fetched;

  /** Orders by {@code levels}, which is infinite at pixels that are never to be read. */
  Neighbours(Canvas canvas, float[] levels, int radius) {
    this.levels = levels;
    this.radius = radius;
    band = canvas.band();
    values = canvas.values();
    channels = canvas.channels().count();
    usual = new Ball(radius * radius);
    ball = usual;
    middles = new int[2 * radius + 1];
    slots = new int[Math.max(usual.size(), WITH_DIAGONALS.size())];
    points = new int[slots.length];
    weights = new double[slots.length];
    waitingBits = new long[slots.length / Long.SIZE + 1];
  }

  /**
   * Reads the lowest row of a pixel that is soon to be gathered. A front crosses a new row at
   * almost every pixel, and only in a loop as short as this do the cache misses overlap.
   */
  void prefetch(int slot) {
    int middle = band.neighbour(slot, 0, radius);
    int left = middle - radius;
    int right = middle + radius;
    fetched +=
        levels[left]
            + levels[right]
            + values[left * channels]
            + values[middle * channels]
            + values[right * channels];
  }

  /** Moves to a hole pixel. The pixels below {@code settledLevel} have their values. */
  void gather(int slot, float settledLevel) {
    band.column(slot, middles);
    select(usual, levels[slot], settledLevel);
    if (count == 0) {
      select(WITH_DIAGONALS, levels[slot], settledLevel);
    }
  }

  /** Collects sign bits, since a branch for each point would often be mispredicted. */
  private void select(Ball from, float level, float settledLevel) {
    ball = from;
    count = 0;
    for (int first = 0; first < from.size(); first += Long.SIZE) {
      long earlier = 0;
      long ready = 0;
      for (int point = Math.min(from.size(), first + Long.SIZE) - 1; point >= first; point--) {
        float other = levels[slotOf(point)];
        earlier = 2 * earlier + signBit(other - level);
        ready = 2 * ready + signBit(other - settledLevel);
      }
      append(first, ready);
      waitingBits[first / Long.SIZE] = earlier & ~ready;
    }
    settled = count;
    for (int first = 0; first < from.size(); first += Long.SIZE) {
      append(first, waitingBits[first / Long.SIZE]);
    }
  }

  private void append(int firstPoint, long bits) {
    int index = count;
    count += Long.bitCount(bits);
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      int point = firstPoint + Long.numberOfTrailingZeros(rest);
      points[index] = point;
      slots[index++] = slotOf(point);
    }
  }

  private int slotOf(int point) {
    return middles[ball.y(point) + radius] + ball.x(point);
  }

  private static int signBit(float value) {
    return Float.floatToRawIntBits(value) >>> 31;
  }

  int count() {
    return count;
  }

  boolean anyUpTo(float level) {
    for (int index = 0; index < count; index++) {
      if (levels[slots[index]] <= level) {
        return true;
      }
    }
    return false;
  }

  int slot(int index) {
    return slots[index];
  }

  int dx(int index) {
    return ball.x(points[index]);
  }

  int dy(int index) {
    return ball.y(points[index]);
  }

  double inverseDistance(int index) {
    return ball.inverseLength(points[index]);
  }

  double weight(int index) {
    return weights[index];
  }

  void setWeight(int index, double weight) {
    weights[index] = weight;
  }

  /**
   * Adds to a pixel the settled neighbours' part of the mean, as differences from the first
   * neighbour, and leaves the rest in {@code waiting}.
   */
  void average(int slot, double totalWeight, WaitingTerms waiting) {
    double scale = 1 / totalWeight;
    waiting.beginWithBase(slots[0]);
    for (int index = settled; index < count; index++) {
      waiting.add(slots[index], weights[index] * scale);
    }
    int channel = 0;
    if (channels >= 3) {
      addColourDifferences(slot * channels, scale);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      values[slot * channels + channel] += meanDifference(channel, scale);
    }
  }

  /** One pass for three channels, whose sums do not wait for each other. */
  private void addColourDifferences(int target, double scale) {
    int base = slots[0] * channels;
    double baseRed = values[base];
    double baseGreen = values[base + 1];
    double baseBlue = values[base + 2];
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int index = 1; index < settled; index++) {
      int at = slots[index] * channels;
      double share = weights[index] * scale;
      red += share * (values[at] - baseRed);
      green += share * (values[at + 1] - baseGreen);
      blue += share * (values[at + 2] - baseBlue);
    }
    values[target] += red;
    values[target + 1] += green;
    values[target + 2] += blue;
  }

  private double meanDifference(int channel, double scale) {
    double base = values[slots[0] * channels + channel];
    double sum = 0;
    for (int index = 1; index < settled; index++) {
      sum += weights[index] * scale * (values[slots[index] * channels + channel] - base);
    }
    return sum;
  }
}
