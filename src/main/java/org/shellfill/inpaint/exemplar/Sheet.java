package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shellfill.image.Image;
import org.shellfill.image.Size;

/** The working copy of the channels that are filled together. A pixel is named by y·width + x. */
final class Sheet {

  private static final byte UNFILLED = 1;
  private static final byte FILLED = 2;
  private static final byte KNOWN = 3;

  /** The values of the hole's pixels, NaN until they are filled. */
  static final class Filled {
    private final Source source;
    private final int[] channels;
    private final double[] values;
    private int count;

    private Filled(Source source, int[] channels) {
      this.source = source;
      this.channels = channels;
      values = new double[source.hole.length * channels.length];
      Arrays.fill(values, Double.NaN);
    }

    int count() {
      return count;
    }

    void writeTo(Image.Editor editor) {
      int width = source.image.size().width();
      for (int i = 0; i < values.length; i++) {
        int pixel = source.hole[i / channels.length];
        if (!Double.isNaN(values[i])) {
          editor.set(pixel % width, pixel / width, channels[i % channels.length], values[i]);
        }
      }
    }
  }

  private final Source source;
  private final Size size;
  private final int[] channels;
  private final byte[] states;
  private final float[] levels;
  private final Functional functional;
  private final Filled filled;

  Sheet(Source source, int[] channels) {
    this.source = source;
    this.channels = channels;
    size = source.image.size();
    states = new byte[size.pixels()];
    levels = new float[size.pixels() * channels.length + Sieve.OVERRUN];
    functional = new Functional(source.patch, size, channels.length);
    filled = new Filled(source, channels);
    source.known.forEachRun(this::load);
    for (int pixel : source.hole) {
      states[pixel] = UNFILLED;
    }
  }

  static int[] allChannels(Image image) {
    return IntStream.range(0, image.channels().count()).toArray();
  }

  private void load(int y, int from, int to) {
    int row = y * size.width();
    Arrays.fill(states, row + from, row + to, KNOWN);
    for (int plane = 0; plane < channels.length; plane++) {
      for (int x = from; x < to; x++) {
        levels[plane * size.pixels() + row + x] =
            source.levels.of(source.image.sample(x, y, channels[plane]), channels[plane]);
      }
    }
  }

  Size size() {
    return size;
  }

  int planes() {
    return channels.length;
  }

  float[] levels() {
    return levels;
  }

  float level(int pixel, int plane) {
    return levels[plane * size.pixels() + pixel];
  }

  Candidates candidates() {
    return source.candidates;
  }

  Exemplars exemplars() {
    return new Exemplars(size, levels, source.candidates, functional);
  }

  Filled filled() {
    return filled;
  }

  Target target(int pixel, int hint, boolean allTies) {
    return functional.target(this, pixel, hint, allTies);
  }

  /** E_T of a match, in units of the known range. */
  double energy(Match match) {
    return functional.normalised(match.energy(), source.levels.range());
  }

  int[] around(int pixel, int radius) {
    return Box.around(pixel, radius, size).pixels(size);
  }

  boolean isUnfilled(int pixel) {
    return states[pixel] == UNFILLED;
  }

  boolean isInHole(int pixel) {
    return states[pixel] == UNFILLED || states[pixel] == FILLED;
  }

  /** Whether a pixel was known from the start. */
  boolean isKnown(int pixel) {
    return states[pixel] == KNOWN;
  }

  boolean isReadable(int pixel) {
    return states[pixel] >= FILLED;
  }

  /** False outside the image. */
  boolean isReadable(int x, int y) {
    return size.contains(x, y) && isReadable(y * size.width() + x);
  }

  /** Whether a pixel is unfilled and has a readable one among its eight neighbours. */
  boolean isOnFront(int pixel) {
    if (isUnfilled(pixel)) {
      for (int neighbour : around(pixel, 1)) {
        if (isReadable(neighbour)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Which pixels of a square are readable, in raster order. */
  boolean[] readableAround(int pixel, int radius) {
    int side = 2 * radius + 1;
    int left = pixel % size.width() - radius;
    int top = pixel / size.width() - radius;
    boolean[] readable = new boolean[side * side];
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        readable[y * side + x] = isReadable(left + x, top + y);
      }
    }
    return readable;
  }

  /**
   * Gives a pixel of the hole the mean of some known ones, exactly so if they are equal.
   *
   * @return whether a search would notice the change
   */
  boolean fill(int pixel, int... donors) {
    boolean changed = isUnfilled(pixel);
    filled.count += changed ? 1 : 0;
    states[pixel] = FILLED;
    for (int plane = 0; plane < channels.length; plane++) {
      double mean = source.sample(donors[0], channels[plane]);
      for (int i = 1; i < donors.length; i++) {
        mean += source.sample(donors[i], channels[plane]) / (i + 1) - mean / (i + 1);
      }
      filled.values[source.slot(pixel) * channels.length + plane] = mean;
      float level = source.levels.of(mean, channels[plane]);
      changed |= level != level(pixel, plane);
      levels[plane * size.pixels() + pixel] = level;
    }
    return changed;
  }
}
