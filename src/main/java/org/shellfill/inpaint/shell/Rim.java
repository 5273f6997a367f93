package org.shellfill.inpaint.shell;

/** The pixels of a hole that have a readable pixel among their eight neighbours. */
public final class Rim {

  private Rim() {}

  /** Their slots, in raster order. */
  public static int[] of(Canvas canvas) {
    Band band = canvas.band();
    IntList rim = new IntList();
    int[] hole = canvas.hole();
    for (int index = 0; index < hole.length; ) {
      int slot = hole[index];
      int up = band.neighbour(slot, 0, -1) - slot;
      int down = band.neighbour(slot, 0, 1) - slot;
      // Along a run, a bit for each of the last three columns says whether any of it is readable.
      int columns = 2 * column(canvas, slot - 1, up, down) + column(canvas, slot, up, down);
      for (; index < hole.length && hole[index] == slot; index++, slot++) {
        columns = (2 * columns + column(canvas, slot + 1, up, down)) & 0b111;
        if (columns != 0) {
          rim.add(slot);
        }
      }
    }
    return rim.drain();
  }

  static boolean touchesReadable(Canvas canvas, int slot) {
    Band band = canvas.band();
    int up = band.neighbour(slot, 0, -1) - slot;
    int down = band.neighbour(slot, 0, 1) - slot;
    return column(canvas, slot - 1, up, down)
            + column(canvas, slot, up, down)
            + column(canvas, slot + 1, up, down)
        > 0;
  }

  /** 1 if a slot is readable, or one of those {@code up} and {@code down} from it; else 0. */
  private static int column(Canvas canvas, int slot, int up, int down) {
    return canvas.isReadable(slot + up) || canvas.isReadable(slot) || canvas.isReadable(slot + down)
        ? 1
        : 0;
  }
}
