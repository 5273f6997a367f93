package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Narrows tied candidates that would give different values, by comparing ever wider rings round
 * them with those round the target. A patch inside one square of a chessboard cannot tell where the
 * square ends; a wider look can.
 */
final class TieBreak {

  /** Far enough to see a whole period of this length on any one side of a pixel. */
  private static final int MAX_RADIUS = 32;

  private final Sheet sheet;
  private final int pixel;
  private final int[] copied;
  private final int width;

  /** For a target pixel whose match will fill the pixels {@code copied}. */
  TieBreak(Sheet sheet, int pixel, int... copied) {
    this.sheet = sheet;
    this.pixel = pixel;
    this.copied = copied;
    width = sheet.size().width();
  }

  /** Those of the candidates that match best beyond a radius. */
  int[] narrow(int[] tied, int patchRadius) {
    int[] left = tied;
    for (int radius = patchRadius + 1; radius <= MAX_RADIUS && !agree(left); radius++) {
      int[] ring = readableOffsets(radius, radius);
      left = least(left, candidate -> mismatch(candidate, ring));
    }
    if (agree(left)) {
      return left;
    }
    // A candidate beside the border or the hole may have survived only by showing little.
    int[] square = readableOffsets(1, MAX_RADIUS);
    return least(left, candidate -> hidden(candidate, square));
  }

  private boolean agree(int[] candidates) {
    for (int candidate : candidates) {
      for (int destination : copied) {
        int offset = destination - pixel;
        if (distance(candidate + offset, candidates[0] + offset) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The pairs dx, dy of the target's readable pixels on a range of square rings. */
  private int[] readableOffsets(int inner, int outer) {
    int[] offsets = new int[8 * (outer - inner + 1) * (outer + inner)];
    int count = 0;
    for (int dy = -outer; dy <= outer; dy++) {
      for (int dx = -outer; dx <= outer; dx++) {
        if (Math.abs(dy) < inner && dx == 1 - inner) {
          dx = inner;
        }
        if (sheet.isReadable(pixel % width + dx, pixel / width + dy)) {
          offsets[count++] = dx;
          offsets[count++] = dy;
        }
      }
    }
    return Arrays.copyOf(offsets, count);
  }

  private long mismatch(int candidate, int[] offsets) {
    int x = candidate % width;
    int y = candidate / width;
    long sum = 0;
    for (int i = 0; i < offsets.length; i += 2) {
      if (sheet.isReadable(x + offsets[i], y + offsets[i + 1])) {
        int offset = offsets[i + 1] * width + offsets[i];
        sum += distance(candidate + offset, pixel + offset);
      }
    }
    return sum;
  }

  private long hidden(int candidate, int[] offsets) {
    int x = candidate % width;
    int y = candidate / width;
    long count = 0;
    for (int i = 0; i < offsets.length; i += 2) {
      count += sheet.isReadable(x + offsets[i], y + offsets[i + 1]) ? 0 : 1;
    }
    return count;
  }

  private long distance(int one, int other) {
    long sum = 0;
    for (int plane = 0; plane < sheet.planes(); plane++) {
      sum += (long) Math.abs(sheet.level(one, plane) - sheet.level(other, plane));
    }
    return sum;
  }

  private static int[] least(int[] candidates, IntToLongFunction cost) {
    int[] kept = new int[candidates.length];
    int count = 0;
    long least = Long.MAX_VALUE;
    for (int candidate : candidates) {
      long value = cost.applyAsLong(candidate);
      if (value < least) {
        least = value;
        count = 0;
      }
      if (value == least) {
        kept[count++] = candidate;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
