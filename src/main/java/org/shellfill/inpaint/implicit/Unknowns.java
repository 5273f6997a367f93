package org.shellfill.inpaint.implicit;

import java.util.Arrays;
import java.util.BitSet;
import org.shellfill.inpaint.shell.Canvas;

/**
 * The hole pixels that a chain of 8-neighbours joins to a known pixel, numbered in raster order.
 * The others are cut off by bystanders, and would make the system singular.
 */
final class Unknowns {

  /** In place of a number, for a pixel that has a value already. */
  static final int KNOWN = -1;

  /** In place of a number, for a pixel that is neither read nor filled. */
  static final int UNUSABLE = -2;

  private final int[] slots;
  private final int[] numbers;

  Unknowns(Canvas canvas) {
    slots = joined(canvas).stream().toArray();
    numbers = new int[canvas.band().slots()];
    Arrays.setAll(numbers, slot -> canvas.isReadable(slot) ? KNOWN : UNUSABLE);
    for (int number = 0; number < slots.length; number++) {
      numbers[slots[number]] = number;
    }
  }

  private static BitSet joined(Canvas canvas) {
    BitSet joined = new BitSet(canvas.band().slots());
    int[] queue = new int[canvas.hole().length];
    int queued = 0;
    for (int slot : canvas.hole()) {
      if (touchesKnown(canvas, slot)) {
        joined.set(slot);
        queue[queued++] = slot;
      }
    }
    for (int next = 0; next < queued; next++) {
      for (int cell = 0; cell < 9; cell++) {
        int other = around(canvas, queue[next], cell);
        if (canvas.isUnfilled(other) && !joined.get(other)) {
          joined.set(other);
          queue[queued++] = other;
        }
      }
    }
    return joined;
  }

  private static boolean touchesKnown(Canvas canvas, int slot) {
    for (int cell = 0; cell < 9; cell++) {
      if (canvas.isReadable(around(canvas, slot, cell))) {
        return true;
      }
    }
    return false;
  }

  private static int around(Canvas canvas, int slot, int cell) {
    return canvas.band().neighbour(slot, cell % 3 - 1, cell / 3 - 1);
  }

  int count() {
    return slots.length;
  }

  int slot(int number) {
    return slots[number];
  }

  /** An unknown's number, or else {@link #KNOWN} or {@link #UNUSABLE}. */
  int number(int slot) {
    return numbers[slot];
  }

  boolean isUsable(int slot) {
    return numbers[slot] != UNUSABLE;
  }
}
