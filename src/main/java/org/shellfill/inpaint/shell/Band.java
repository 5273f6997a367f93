package org.shellfill.inpaint.shell;

import java.util.BitSet;
import org.shellfill.image.Mask;

/**
 * Numbers the pixels within a margin of a hole, so that work and memory follow the hole and not the
 * image. A pixel's number is its <em>slot</em>.
 *
 * <p>Slots run in raster order and go on past the image's edges. So a square window of up to {@code
 * margin} pixels round a hole pixel needs no bounds check, and each of its rows has consecutive
 * slots.
 */
public final class Band {

  /** The slot of every pixel that is not in the band. */
  public static final int OUTSIDE = 0;

  /** Receives a run of {@code length} consecutive slots, the first at (x, y). */
  @FunctionalInterface
  public interface RunConsumer {
    void accept(int firstSlot, int x, int y, int length);
  }

  private final int margin;
  private final int left;
  private final int top;
  private final int stride;
  private final int rows;
  private final BitSet members;
  private final int[] slotAt;
  private final int[] positions;

  Band(Mask hole, int margin) {
    this.margin = margin;
    int[] box = {hole.size().width(), hole.size().height(), 0, 0};
    hole.forEachRun(
        (y, from, to) -> {
          box[0] = Math.min(box[0], from);
          box[1] = Math.min(box[1], y);
          box[2] = Math.max(box[2], to);
          box[3] = y + 1;
        });
    // One more pixel all round lets any slot look at its neighbours, and ends every run in its row.
    int border = margin + 1;
    left = box[0] - border;
    top = box[1] - border;
    stride = Math.max(0, box[2] - box[0]) + 2 * border;
    rows = Math.max(0, box[3] - box[1]) + 2 * border;
    slotAt = new int[Math.multiplyExact(stride, rows)];
    members = new BitSet(slotAt.length);
    hole.forEachRun(
        (y, from, to) -> {
          for (int row = y - margin; row <= y + margin; row++) {
            members.set(position(from - margin, row), position(to + margin, row));
          }
        });
    positions = new int[members.cardinality() + 1];
    forEachRun(this::number);
  }

  private void number(int firstSlot, int x, int y, int length) {
    int first = position(x, y);
    for (int step = 0; step < length; step++) {
      slotAt[first + step] = firstSlot + step;
      positions[firstSlot + step] = first + step;
    }
  }

  public int margin() {
    return margin;
  }

  /** How long an array must be to hold a value for every slot, {@link #OUTSIDE} included. */
  public int slots() {
    return positions.length;
  }

  public int x(int slot) {
    return positions[slot] % stride + left;
  }

  public int y(int slot) {
    return positions[slot] / stride + top;
  }

  /** The slot of any pixel, in the image or beyond it. */
  public int slot(int x, int y) {
    boolean inBox = x >= left && x < left + stride && y >= top && y < top + rows;
    return inBox ? slotAt[position(x, y)] : OUTSIDE;
  }

  /**
   * The slot dx to the right and dy down from another. From a hole pixel, dx and dy may be up to
   * {@code margin + 1}; from any other pixel of the band, up to 1.
   */
  public int neighbour(int slot, int dx, int dy) {
    return slotAt[positions[slot] + dy * stride + dx];
  }

  /** The slots straight above and below a hole pixel, which goes in the middle of {@code into}. */
  public void column(int slot, int[] into) {
    int position = positions[slot] - into.length / 2 * stride;
    for (int row = 0; row < into.length; row++, position += stride) {
      into[row] = slotAt[position];
    }
  }

  public void forEachRun(RunConsumer consumer) {
    int slot = OUTSIDE + 1;
    for (int start = members.nextSetBit(0); start >= 0; ) {
      int end = members.nextClearBit(start);
      consumer.accept(slot, start % stride + left, start / stride + top, end - start);
      slot += end - start;
      start = members.nextSetBit(end);
    }
  }

  private int position(int x, int y) {
    return (y - top) * stride + x - left;
  }
}
