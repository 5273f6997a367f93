package org.shellfill.inpaint.shell;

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
    flags = new byte[band.slots()];
    rowCentres = new int[2 * reach + 1];
    for (int slot : canvas.hole()) {
      if (canvas.isUnfilled(slot)) {
        flags[slot] = UNSEEN;
      }
    }
  }

  /** The boundary before anything is filled. */
  int[] first() {
    int previous = Band.OUTSIDE;
    int above = Band.OUTSIDE;
    int below = Band.OUTSIDE;
    for (int slot : canvas.hole()) {
      boolean sameRun = slot == previous + 1;
      above = sameRun ? above + 1 : band.neighbour(slot, 0, -1);
      below = sameRun ? below + 1 : band.neighbour(slot, 0, 1);
      if (anyReadable(above) || anyReadable(slot) || anyReadable(below)) {
        offer(slot);
      }
      previous = slot;
    }
    return offered.drain();
  }

  /** The whole boundary, found by looking at every pixel of the image. */
  int[] scan() {
    Size size = canvas.size();
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int slot = band.slot(x, y);
        if (canvas.isUnfilled(slot) && touchesReadable(slot)) {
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
    offerIfNew(centre - 1);
    offerIfNew(centre);
    offerIfNew(centre + 1);
  }

  private void offerIfNew(int slot) {
    if ((flags[slot] & UNSEEN) != 0) {
      offer(slot);
    }
  }

  private void offer(int slot) {
    if ((flags[slot] & WAITING) != 0) {
      waiting--;
    }
    flags[slot] = (byte) (flags[slot] & ~(WAITING | UNSEEN));
    offered.add(slot);
  }

  private boolean touchesReadable(int slot) {
    return anyReadable(slot)
        || anyReadable(band.neighbour(slot, 0, -1))
        || anyReadable(band.neighbour(slot, 0, 1));
  }

  private boolean anyReadable(int centre) {
    return canvas.isReadable(centre - 1)
        || canvas.isReadable(centre)
        || canvas.isReadable(centre + 1);
  }
}
