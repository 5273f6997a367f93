package org.shellfill.experiment.sobolev;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.shellfill.image.Mask;

/** The topology of a two-tone picture: how many connected pieces of ink and of paper it has. */
record Regions(int ink, int paper) {

  /** Ink joins across corners, so paper must not. */
  static Regions of(Mask ink) {
    return new Regions(pieces(ink, 2), pieces(ink.inverted(), 1));
  }

  /** Neighbours are at most {@code steps} apart along the axes together. */
  private static int pieces(Mask mask, int steps) {
    int width = mask.size().width();
    BitSet left = new BitSet();
    mask.forEachRun((y, from, to) -> left.set(y * width + from, y * width + to));
    int pieces = 0;
    while (!left.isEmpty()) {
      erasePiece(left, mask, steps);
      pieces++;
    }
    return pieces;
  }

  private static void erasePiece(BitSet left, Mask mask, int steps) {
    int width = mask.size().width();
    Deque<Integer> reached = new ArrayDeque<>();
    reached.push(left.nextSetBit(0));
    while (!reached.isEmpty()) {
      int pixel = reached.pop();
      left.clear(pixel);
      for (int dy = -1; dy <= 1; dy++) {
        for (int dx = -1; dx <= 1; dx++) {
          int x = pixel % width + dx;
          int y = pixel / width + dy;
          if (dx * dx + dy * dy <= steps && mask.contains(x, y) && left.get(y * width + x)) {
            reached.push(y * width + x);
          }
        }
      }
    }
  }

  @Override
  public String toString() {
    return "%s dark and %s light regions".formatted(ink, paper);
  }
}
