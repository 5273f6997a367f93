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

  private final Stages stages;

  /** The first slot of each run of the ball. */
  private final int[] runStarts;

  /** A bit for each point of the ball that is in the present batch. */
  private final long[] begunBits;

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

  /** Within a batch, {@code levels} give the order. */
  Neighbours(Canvas canvas, float[] levels, Stages stages, Ball usual) {
    this.stages = stages;
    this.levels = levels;
    this.usual = usual;
    radius = usual.reach();
    band = canvas.band();
    values = canvas.values();
    channels = canvas.channels().count();
    ball = usual;
    runStarts = new int[usual.runs()];
    slots = new int[Ball.RUN * usual.runs()];
    points = new int[slots.length];
    weights = new double[slots.length];
    begunBits = new long[usual.words()];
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

  /** Moves to a hole pixel of the present batch. */
  void gather(int slot) {
    select(usual, slot);
    if (count == 0) {
      select(WITH_DIAGONALS, slot);
    }
  }

  /** Works on bits, since a branch for each point would often be mispredicted. */
  private void select(Ball from, int centre) {
    ball = from;
    count = 0;
    for (int word = 0; word < from.words(); word++) {
      long ready = 0;
      long begun = 0;
      for (int run = Math.min(from.runs(), (word + 1) * Ball.RUNS_A_WORD) - 1;
          run >= word * Ball.RUNS_A_WORD;
          run--) {
        runStarts[run] = band.neighbour(centre, from.left(run), from.row(run));
        long eight = stages.eight(runStarts[run]);
        ready = ready << Ball.RUN | Stages.thoseAt(Stages.SETTLED, eight);
        begun = begun << Ball.RUN | Stages.thoseAt(Stages.BEGUN, eight);
      }
      append(word, ready & from.members(word));
      begunBits[word] = begun & from.members(word);
    }
    settled = count;
    for (int word = 0; word < from.words(); word++) {
      append(word, thoseBelow(levels[centre], word, begunBits[word]));
    }
  }

  private long thoseBelow(float level, int word, long bits) {
    long below = 0;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      float other = levels[slotOf(word * Long.SIZE + Long.numberOfTrailingZeros(rest))];
      below |= Long.lowestOneBit(rest) & (Float.floatToRawIntBits(other - level) >> 31);
    }
    return below;
  }

  private void append(int word, long bits) {
    int index = count;
    count += Long.bitCount(bits);
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      int point = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      points[index] = point;
      slots[index++] = slotOf(point);
    }
  }

  private int slotOf(int point) {
    return runStarts[Ball.runOf(point)] + Ball.placeInRun(point);
  }

  int count() {
    return count;
  }

  /** Whether every neighbour of the present batch has this mark. */
  boolean areAllMarked(short[] marks, int mark) {
    for (int index = settled; index < count; index++) {
      if (marks[slots[index]] != mark) {
        return false;
      }
    }
    return true;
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

  double dx(int index) {
    return ball.x(points[index]);
  }

  double dy(int index) {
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
