package org.shellfill.inpaint.shell;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.shellfill.image.Size;

/**
 * The unfilled pixels that touch a readable one, and which of them are waiting their turn.
 *
 * <p>With tracking (HMS, section 3.5) it is updated round the last shell, and a waiting pixel is
 * offered again only once something near it has changed. So a long wait costs nothing.
 */
final class Boundary {

  /** Is unfilled, and has not yet been on the boundary. */
  private static final int UNSEEN = 1;

  private static final int WAITING = 2;

  /** Is in {@link #listed}, which drops those that no longer wait only when it is drained. */
  private static final int LISTED = 4;

  /** Lies within reach of a pixel that has waited. */
  private static final int WATCHED = 8;

  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int THREE_UNSEEN = 0x010101 * UNSEEN;

  private final Canvas canvas;
  private final Band band;
  private final byte[] flags;
  private final int[] rowCentres;
  private final IntList offered = new IntList();
  private final IntList listed = new IntList();
  private int waiting;

  /** A pixel's readiness depends on nothing further away than {@code reach}. */
  Boundary(Canvas canvas, int reach) {
    this.canvas = canvas;
    band = canvas.band();
    flags = new byte[band.slots() + Integer.BYTES];
    rowCentres = new int[2 * reach + 1];
    for (int slot : canvas.hole()) {
      if (canvas.isUnfilled(slot)) {
        flags[slot] = UNSEEN;
      }
    }
  }

  /** The boundary before anything is filled. */
  int[] first() {
    for (int slot : Rim.of(canvas)) {
      offer(slot);
    }
    return offered.drain();
  }

  /** The whole boundary, found by looking at every pixel of the image. */
  int[] scan() {
    Size size = canvas.size();
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int slot = band.slot(x, y);
        if (canvas.isUnfilled(slot) && Rim.touchesReadable(canvas, slot)) {
          offer(slot);
        }
      }
    }
    return offered.drain();
  }

  /** The pixels that {@code shell} has put on the boundary, or may have made ready. */
  int[] after(int[] shell) {
    for (int slot : shell) {
      offerNewInRow(band.neighbour(slot, 0, -1));
      offerNewInRow(slot);
      offerNewInRow(band.neighbour(slot, 0, 1));
    }
    return wakeNear(shell);
  }

  /** Ends the wait of the pixels that have one of {@code changed} within reach. */
  int[] wakeNear(int[] changed) {
    int reach = rowCentres.length / 2;
    for (int index = 0; index < changed.length && waiting > 0; index++) {
      if ((flags[changed[index]] & WATCHED) != 0) {
        band.column(changed[index], rowCentres);
        for (int centre : rowCentres) {
          for (int near = centre - reach; near <= centre + reach; near++) {
            wake(near);
          }
        }
      }
    }
    return offered.drain();
  }

  int[] wakeAll() {
    while (listed.size() > 0) {
      int slot = listed.removeLast();
      flags[slot] = (byte) (flags[slot] & ~LISTED);
      wake(slot);
    }
    return offered.drain();
  }

  void delay(int slot) {
    if ((flags[slot] & LISTED) == 0) {
      listed.add(slot);
      watchRound(slot);
    }
    flags[slot] |= WAITING | LISTED;
    waiting++;
  }

  private void watchRound(int slot) {
    int reach = rowCentres.length / 2;
    band.column(slot, rowCentres);
    for (int centre : rowCentres) {
      for (int near = centre - reach; near <= centre + reach; near++) {
        flags[near] |= WATCHED;
      }
    }
  }

  int waiting() {
    return waiting;
  }

  private void wake(int slot) {
    if ((flags[slot] & WAITING) != 0) {
      offer(slot);
    }
  }

  private void offerNewInRow(int centre) {
    int unseen = (int) FOUR_BYTES.get(flags, centre - 1) & THREE_UNSEEN;
    for (; unseen != 0; unseen &= unseen - 1) {
      offer(centre - 1 + Integer.numberOfTrailingZeros(unseen) / Byte.SIZE);
    }
  }

  private void offer(int slot) {
    if ((flags[slot] & WAITING) != 0) {
      waiting--;
    }
    flags[slot] = (byte) (flags[slot] & ~(WAITING | UNSEEN));
    offered.add(slot);
  }
}
