package org.shellfill.inpaint.spline;

import java.util.BitSet;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/** The one pixel wide ring round a hole (HMS, section 3.3), and what it encloses. */
final class Ring {

  /** From the hole to the ring, in x or y. */
  static final int DISTANCE = 2;

  private final Band band;
  private final BitSet enclosed;
  private final int[] slots;

  Ring(Canvas canvas) {
    band = canvas.band();
    HoleRuns runs = new HoleRuns(canvas);
    enclosed = within(DISTANCE, runs);
    BitSet ring = within(DISTANCE - 1, runs);
    ring.xor(enclosed);
    slots = ring.stream().toArray();
  }

  /** In raster order. Not to be changed. */
  int[] slots() {
    return slots;
  }

  /** Whether a slot is on the ring or inside it. */
  boolean encloses(int slot) {
    return enclosed.get(slot);
  }

  private BitSet within(int distance, HoleRuns runs) {
    BitSet near = new BitSet(band.slots());
    for (int run = 0; run < runs.count(); run++) {
      for (int dy = -distance; dy <= distance; dy++) {
        int first = band.neighbour(runs.firstSlot(run), -distance, dy);
        near.set(first, first + runs.length(run) + 2 * distance);
      }
    }
    return near;
  }
}
