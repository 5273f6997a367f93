package org.shellfill.inpaint.shell;

import java.util.Arrays;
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

  /** A bit for each position in the box round the band. A slot is the rank of its bit. */
  private final long[] members;

  /** How many bits are set in the words before each one. */
  private final int[] ranks;

  private final int[] positions;

  /** The first slot of each run, and then the number of slots. */
  private final int[] runStarts;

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
    int area = Math.multiplyExact(stride, rows);
    BitSet near = new BitSet(area);
    hole.forEachRun(
        (y, from, to) -> {
          for (int row = y - margin; row <= y + margin; row++) {
            near.set(position(from - margin, row), position(to + margin, row));
          }
        });
    members = Arrays.copyOf(near.toLongArray(), area / Long.SIZE + 1);
    ranks = new int[members.length + 1];
    for (int word = 0; word < members.length; word++) {
      ranks[word + 1] = ranks[word] + Long.bitCount(members[word]);
    }
    positions = new int[ranks[members.length] + 1];
    runStarts = number(near);
  }

  /** Records each slot's position, and returns where the runs start. */
  private int[] number(BitSet near) {
    IntList starts = new IntList();
    int slot = OUTSIDE + 1;
    for (int next = near.nextSetBit(0); next >= 0; next = near.nextSetBit(next)) {
      starts.add(slot);
      for (int end = near.nextClearBit(next); next < end; next++) {
        positions[slot++] = next;
      }
    }
    starts.add(slot);
    return starts.drain();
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
    return inBox ? slotAt(position(x, y)) : OUTSIDE;
  }

  /**
   * The slot dx to the right and dy down from another. From a hole pixel, dx and dy may be up to
   * {@code margin + 1}; from any other pixel of the band, up to 1.
   */
  public int neighbour(int slot, int dx, int dy) {
    return slotAt(positions[slot] + dy * stride + dx);
  }

  /** The slots straight above and below a hole pixel, which goes in the middle of {@code into}. */
  public void column(int slot, int[] into) {
    int position = positions[slot] - into.length / 2 * stride;
    for (int row = 0; row < into.length; row++, position += stride) {
      into[row] = slotAt(position);
    }
  }

  public void forEachRun(RunConsumer consumer) {
    forEachRun(0, runs(), consumer);
  }

  int runs() {
    return runStarts.length - 1;
  }

  /** Visits the runs numbered {@code from} up to, but without, {@code to}. */
  void forEachRun(int from, int to, RunConsumer consumer) {
    for (int run = from; run < to; run++) {
      int first = runStarts[run];
      consumer.accept(first, x(first), y(first), runStarts[run + 1] - first);
    }
  }

  /** Counting bits is quicker than a table of slots, which would not stay in the cache. */
  private int slotAt(int position) {
    int word = position >> 6;
    long upToHere = members[word] << ~position;
    return upToHere < 0 ? ranks[word] + Long.bitCount(upToHere) : OUTSIDE;
  }

  private int position(int x, int y) {
    return (y - top) * stride + x - left;
  }
}
