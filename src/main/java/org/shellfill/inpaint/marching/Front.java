package org.shellfill.inpaint.marching;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.IntList;

/**
 * Fast marching: the first-order upwind solution of |∇T| = 1 (BM 2007, eq. 4).
 *
 * <p>A ring of narrow buckets replaces the heap. A pixel whose distance falls after its turn is
 * queued again, so the result is still the scheme's exact solution, in linear time.
 */
final class Front {

  static final float UNREACHED = Float.POSITIVE_INFINITY;
  static final float DIAGONAL = (float) Math.sqrt(2);

  private static final int BUCKETS_PER_PIXEL = 8;

  /** Spans more than the longest step, a diagonal. */
  private static final int BUCKETS = 2 * BUCKETS_PER_PIXEL;

  private static final int FETCHED_AT_ONCE = 64;

  private final Band band;
  private final boolean[] open;
  private final float[] distances;
  private final boolean[] pending;
  private final IntList[] buckets = new IntList[BUCKETS];
  private int queued;

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private float fetched;

  /**
   * A front that enters only {@code open} slots and lowers their {@code distances}. Those of the
   * other slots are boundary values. No open slot may lie on the edge of the band.
   */
  Front(Band band, boolean[] open, float[] distances) {
    this.band = band;
    this.open = open;
    this.distances = distances;
    pending = new boolean[distances.length];
    Arrays.setAll(buckets, bucket -> new IntList());
  }

  /** Starts at an open slot, at the distance that its four neighbours give it, if they give any. */
  void startFromNeighbours(int slot) {
    offer(slot, upwind(slot, band.neighbour(slot, 0, -1), band.neighbour(slot, 0, 1)));
  }

  /** Starts or goes on at an open slot, unless the front has a shorter way there. */
  void offer(int slot, float distance) {
    float before = distances[slot];
    if (distance < before) {
      distances[slot] = distance;
      if (!pending[slot] || bucket(distance) != bucket(before)) {
        pending[slot] = true;
        buckets[bucket(distance) % BUCKETS].add(slot);
        queued++;
      }
    }
  }

  /** Runs until nothing more can be reached. */
  void march() {
    for (int turn = 0; queued > 0; turn++) {
      IntList bucket = buckets[turn % BUCKETS];
      for (int index = 0; index < bucket.size(); index++) {
        if (index % FETCHED_AT_ONCE == 0) {
          prefetch(bucket, index);
        }
        int slot = bucket.get(index);
        if (pending[slot]) {
          pending[slot] = false;
          spread(slot);
        }
      }
      queued -= bucket.size();
      bucket.clear();
    }
  }

  /**
   * A bucket's pixels are scattered, and only in a loop this short do their cache misses overlap.
   */
  private void prefetch(IntList bucket, int from) {
    float sum = 0;
    for (int index = from; index < Math.min(bucket.size(), from + FETCHED_AT_ONCE); index++) {
      int below = band.neighbour(bucket.get(index), 0, 1);
      sum +=
          distances[band.neighbour(below, 0, 1)]
              + distances[band.neighbour(bucket.get(index), 0, -1)];
    }
    fetched = sum;
  }

  private void spread(int slot) {
    float distance = distances[slot];
    int left = slot - 1;
    int right = slot + 1;
    int up = band.neighbour(slot, 0, -1);
    int down = band.neighbour(slot, 0, 1);
    // The four do not depend on each other, so the processor can overlap their square roots.
    float toLeft = isBeyond(left, distance) ? upwind(left, up - 1, down - 1) : UNREACHED;
    float toRight = isBeyond(right, distance) ? upwind(right, up + 1, down + 1) : UNREACHED;
    float toUp = isBeyond(up, distance) ? upwind(up, band.neighbour(up, 0, -1), slot) : UNREACHED;
    float toDown =
        isBeyond(down, distance) ? upwind(down, slot, band.neighbour(down, 0, 1)) : UNREACHED;
    offer(left, toLeft);
    offer(right, toRight);
    offer(up, toUp);
    offer(down, toDown);
    if (!(open[left] && open[right]) && !(open[up] && open[down])) {
      passDiagonalGaps(slot);
    }
  }

  private boolean isBeyond(int slot, float distance) {
    return distances[slot] > distance && open[slot];
  }

  private void passDiagonalGaps(int slot) {
    for (int dy = -1; dy <= 1; dy += 2) {
      for (int dx = -1; dx <= 1; dx += 2) {
        int corner = band.neighbour(slot, dx, dy);
        if (open[corner] && !open[slot + dx] && !open[band.neighbour(slot, 0, dy)]) {
          offer(corner, distances[slot] + DIAGONAL);
        }
      }
    }
  }

  private float upwind(int slot, int up, int down) {
    double a = nearer(slot - 1, slot + 1);
    double b = nearer(up, down);
    double gap = a - b;
    return (float)
        (Math.abs(gap) < 1 ? (a + b + Math.sqrt(2 - gap * gap)) / 2 : Math.min(a, b) + 1);
  }

  /** Distances order as their bits do, and the least of two integers takes fewer instructions. */
  private float nearer(int one, int other) {
    return Float.intBitsToFloat(
        Math.min(
            Float.floatToRawIntBits(distances[one]), Float.floatToRawIntBits(distances[other])));
  }

  private static int bucket(float distance) {
    return (int) (distance * BUCKETS_PER_PIXEL);
  }
}
