package org.shellfill.inpaint.marching;

import java.util.BitSet;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/** Finds the part of a band that one step of a method needs. */
final class Surroundings {

  private Surroundings() {}

  /** The slots outside the hole and within the given reach of it, in raster order. */
  static int[] of(Canvas canvas, int reachX, int reachY) {
    return slots(canvas, reachX, reachY, false);
  }

  /** The same slots together with the hole. */
  static int[] withHole(Canvas canvas, int reachX, int reachY) {
    return slots(canvas, reachX, reachY, true);
  }

  private static int[] slots(Canvas canvas, int reachX, int reachY, boolean withHole) {
    Band band = canvas.band();
    BitSet near = new BitSet(band.slots());
    BitSet inside = new BitSet(band.slots());
    int[] hole = canvas.hole();
    for (int first = 0, end; first < hole.length; first = end) {
      end = first + 1;
      while (end < hole.length && hole[end] == hole[end - 1] + 1) {
        end++;
      }
      inside.set(hole[first], hole[end - 1] + 1);
      for (int dy = -reachY; dy <= reachY; dy++) {
        int start = band.neighbour(hole[first], -reachX, dy);
        near.set(start, start + end - first + 2 * reachX);
      }
    }
    if (!withHole) {
      near.andNot(inside);
    }
    int[] slots = new int[near.cardinality()];
    int count = 0;
    for (int slot = near.nextSetBit(0); slot >= 0; slot = near.nextSetBit(slot)) {
      for (int end = near.nextClearBit(slot); slot < end; slot++) {
        slots[count++] = slot;
      }
    }
    return slots;
  }
}
