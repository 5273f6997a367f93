package org.shellfill.inpaint.marching;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Order;

/**
 * The pixels that the front reaches, by distance and then in raster order. A <em>layer</em> is
 * those whose distances round up to the same whole number.
 */
final class Ranking {

  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** The bits of a distance above those of its slot. Positive floats sort as their bits do. */
  private final long[] entries;

  private final int size;

  Ranking(int[] hole, float[] distances) {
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
    size = countUpTo(Float.MAX_VALUE);
  }

  int size() {
    return size;
  }

  int slot(int rank) {
    return (int) entries[rank];
  }

  float distance(int rank) {
    return Float.intBitsToFloat(key(rank));
  }

  /** The first rank past the layer that holds {@code rank}. */
  int layerEnd(int rank) {
    return countUpTo((float) Math.ceil(distance(rank)));
  }

  /**
   * The last end of a shell up to {@code limit}, or else that of the shell which starts at from.
   */
  int wholeShellsEnd(int from, int limit) {
    int end = limit == size ? size : countUpTo(Math.nextDown(distance(limit)));
    return end > from ? end : countUpTo(distance(from));
  }

  int[] slots(int from, int to) {
    int[] slots = new int[to - from];
    for (int index = 0; index < slots.length; index++) {
      slots[index] = slot(from + index);
    }
    return slots;
  }

  /**
   * A range of ranks, arranged so that their pixels follow each other closely in memory. Groups of
   * about 2 to the {@code groupBits} pixels stay in the order of their ranks.
   */
  int[] inRoughRasterOrder(int from, int to, int groupBits) {
    int highest = 0;
    for (int rank = from; rank < to; rank++) {
      highest = Math.max(highest, slot(rank));
    }
    int spread = Integer.numberOfLeadingZeros(to - from) - Integer.numberOfLeadingZeros(highest);
    int shift = Math.min(Integer.SIZE - 1, groupBits + Math.max(0, spread));
    int[] starts = new int[(highest >> shift) + 2];
    for (int rank = from; rank < to; rank++) {
      starts[(slot(rank) >> shift) + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    int[] ranks = new int[to - from];
    for (int rank = from; rank < to; rank++) {
      ranks[starts[slot(rank) >> shift]++] = rank;
    }
    return ranks;
  }

  /** The shells of equal distance, from the start. */
  Order order() {
    return new Order() {
      private int next;

      @Override
      public int[] nextShell() {
        int first = next;
        while (next < size && key(next) == key(first)) {
          next++;
        }
        return slots(first, next);
      }
    };
  }

  private int countUpTo(float distance) {
    long pastEverySlot = (long) Float.floatToRawIntBits(distance) << Integer.SIZE | 0xFFFF_FFFFL;
    return -Arrays.binarySearch(entries, pastEverySlot) - 1;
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
