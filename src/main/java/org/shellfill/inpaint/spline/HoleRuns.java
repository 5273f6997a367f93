package org.shellfill.inpaint.spline;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/** The hole as horizontal runs of consecutive slots, in raster order, to be looked up by row. */
final class HoleRuns {

  private final int[] hole;

  /** Where in {@link #hole} each run begins, and where the last one ends. */
  private final int[] begins;

  private final int[] lefts;
  private final int top;

  /** The first run of each row from the top, and of the row after the last. */
  private final int[] rows;

  HoleRuns(Canvas canvas) {
    hole = canvas.hole();
    Band band = canvas.band();
    top = hole.length == 0 ? 0 : band.y(hole[0]);
    rows = new int[hole.length == 0 ? 1 : band.y(hole[hole.length - 1]) - top + 2];
    int[] starts = new int[hole.length + 1];
    int count = 0;
    for (int index = 0; index < hole.length; index++) {
      if (index == 0 || hole[index - 1] + 1 != hole[index]) {
        starts[count++] = index;
        rows[band.y(hole[index]) - top + 1]++;
      }
    }
    starts[count] = hole.length;
    begins = Arrays.copyOf(starts, count + 1);
    lefts = new int[count];
    Arrays.setAll(lefts, run -> band.x(firstSlot(run)));
    for (int row = 1; row < rows.length; row++) {
      rows[row] += rows[row - 1];
    }
  }

  int count() {
    return lefts.length;
  }

  int top() {
    return top;
  }

  int bottom() {
    return top + rows.length - 2;
  }

  int firstSlot(int run) {
    return hole[begins[run]];
  }

  int left(int run) {
    return lefts[run];
  }

  int length(int run) {
    return begins[run + 1] - begins[run];
  }

  /** The first run of row y that may reach x or lie to its right. */
  int firstFrom(int x, int y) {
    int found = Arrays.binarySearch(lefts, rows[y - top], endOfRow(y), x);
    return found >= 0 ? found : Math.max(rows[y - top], -found - 2);
  }

  int endOfRow(int y) {
    return rows[y - top + 1];
  }
}
