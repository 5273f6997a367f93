package org.shellfill.inpaint.shell;

import java.util.stream.IntStream;

/**
 * The lattice ball weighted by 1/distance, which most pixels use since they lie far from any
 * spline. It belongs to one thread.
 *
 * <p>Testing each neighbour would be a branch that the processor cannot predict. So the ball is cut
 * into tiles of 8×8 pixels, whose available ones are the bits of a long. Up to radius 3 there is
 * one tile.
 */
final class PlainBall {

  private static final int SIDE = Long.BYTES;

  /** Bit 8·column + row stands for the pixel at (left + column, top + row). */
  private static final class Tile {
    final int left;
    final int top;
    final int rows;
    final double[] weights = new double[Long.SIZE];
    long members;

    Tile(int left, int top, int radius) {
      this.left = left;
      this.top = top;
      rows = Math.min(SIDE, radius + 1 - top);
      for (int bit = 0; bit < Long.SIZE; bit++) {
        int dx = left + bit / SIDE;
        int dy = top + bit % SIDE;
        int squared = dx * dx + dy * dy;
        if (squared > 0 && squared <= radius * radius) {
          members |= 1L << bit;
          weights[bit] = 1 / Math.sqrt(squared);
        }
      }
    }

    long available(Window window) {
      long bits = 0;
      for (int row = 0; row < rows; row++) {
        bits |= window.availableEight(window.slot(left, top + row)) << row;
      }
      return bits & members;
    }

    int slot(int bit, Window window) {
      return window.slot(left + (bit >> 3), top + (bit & 7));
    }
  }

  private final Tile[] tiles;

  PlainBall(int radius) {
    int across = 2 * radius / SIDE + 1;
    tiles =
        IntStream.range(0, across * across)
            .mapToObj(n -> new Tile(n % across * SIDE - radius, n / across * SIDE - radius, radius))
            .toArray(Tile[]::new);
  }

  void addAvailable(Window window, Taps taps) {
    for (Tile tile : tiles) {
      for (long bits = tile.available(window); bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        taps.add(tile.slot(bit, window), tile.weights[bit]);
      }
    }
  }

  /**
   * What {@link Taps#averageInto} makes of those taps on three channels, without listing them. It
   * writes nothing and returns false if there are none.
   */
  boolean averageThreeInto(int target, double[] values, Window window) {
    double total = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (Tile tile : tiles) {
      for (long bits = tile.available(window); bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        double weight = tile.weights[bit];
        int first = 3 * tile.slot(bit, window);
        total += weight;
        red += weight * values[first];
        green += weight * values[first + 1];
        blue += weight * values[first + 2];
      }
    }
    if (total == 0) {
      return false;
    }
    values[3 * target] = red / total;
    values[3 * target + 1] = green / total;
    values[3 * target + 2] = blue / total;
    return true;
  }
}
