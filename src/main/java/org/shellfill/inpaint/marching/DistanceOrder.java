package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Order;

/** The pixels that the front reaches, in shells of equal distance, each in raster order. */
final class DistanceOrder implements Order {

  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int UNREACHED = Float.floatToRawIntBits(Front.UNREACHED);

  /** The bits of a distance above those of its slot. Positive floats sort as their bits do. */
  private final long[] entries;

  private int next;

  DistanceOrder(int[] hole, float[] distances) {
    long[] sorted = new long[hole.length];
    for (int index = 0; index < hole.length; index++) {
      long bits = Float.floatToRawIntBits(distances[hole[index]]);
      sorted[index] = bits << Integer.SIZE | hole[index];
    }
    long[] spare = new long[hole.length];
    for (int shift = Integer.SIZE; shift < Long.SIZE; shift += DIGIT_BITS) {
      long[] from = sorted;
      sortByDigit(from, spare, shift);
      sorted = spare;
      spare = from;
    }
    entries = sorted;
  }

  @Override
  public int[] nextShell() {
    int first = next;
    while (next < entries.length && key(next) == key(first) && key(next) != UNREACHED) {
      next++;
    }
    int[] shell = new int[next - first];
    for (int index = 0; index < shell.length; index++) {
      shell[index] = (int) entries[first + index];
    }
    return shell;
  }

  private int key(int index) {
    return (int) (entries[index] >>> Integer.SIZE);
  }

  private static void sortByDigit(long[] from, long[] to, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (long entry : from) {
      starts[digit(entry, shift) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (long entry : from) {
      to[starts[digit(entry, shift)]++] = entry;
    }
  }

  private static int digit(long entry, int shift) {
    return (int) (entry >>> shift) & (DIGITS - 1);
  }
}
