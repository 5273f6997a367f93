package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Tap;

/**
 * Solves the least-blur programme over whichever pixels are available, without a simplex.
 *
 * <p>The optimum has a tap on each side of the guide. If they lie p and p′ from its line and t and
 * t′ along it, each pixel travelled adds the variance (p + p′)/(t/p + t′/p′). That is a ratio of
 * sums, so Dinkelbach's iteration chooses the two sides apart, and ends after a few passes.
 */
final class PairSearch {

  private static final Tap[] NONE = {};

  /** The available pixels on one side of the guide. */
  private static final class Side {
    final int[] dx;
    final int[] dy;
    final double[] distance;
    final double[] cotangent;
    int size;

    Side(int capacity) {
      dx = new int[capacity];
      dy = new int[capacity];
      distance = new double[capacity];
      cotangent = new double[capacity];
    }

    void add(int x, int y, double across, double along) {
      dx[size] = x;
      dy[size] = y;
      distance[size] = across;
      cotangent[size++] = along / across;
    }

    /** The pixel that does most to beat a pair of this merit. */
    int best(int sense, double merit) {
      int best = 0;
      double most = Double.NEGATIVE_INFINITY;
      for (int pixel = 0; pixel < size; pixel++) {
        double gain = sense * cotangent[pixel] - merit * distance[pixel];
        if (gain > most) {
          most = gain;
          best = pixel;
        }
      }
      return best;
    }

    Tap tap(int pixel, double weight) {
      return new Tap(dx[pixel], dy[pixel], weight);
    }
  }

  private final int radius;
  private final Side left;
  private final Side right;

  PairSearch(int radius) {
    this.radius = radius;
    left = new Side(2 * radius * (radius + 1));
    right = new Side(2 * radius * (radius + 1));
  }

  /**
   * The nearest pixel on the guide's line, or else the best pair in either sense of the guide, or
   * else no taps.
   */
  Tap[] best(Window window, Direction guide) {
    Tap[] best = gather(window, guide);
    if (best.length > 0 || left.size == 0 || right.size == 0) {
      return best;
    }
    // The merit is the reciprocal of the variance, so that the search can start from zero.
    double merit = 0;
    for (int sense = -1; sense <= 1; sense += 2) {
      while (true) {
        int a = left.best(sense, merit);
        int b = right.best(sense, merit);
        double gap = left.distance[a] + right.distance[b];
        // Equal to t/p + t′/p′ times p·p′, but in whole numbers: opposite pixels give exactly 0.
        int area = sense * (right.dx[b] * left.dy[a] - right.dy[b] * left.dx[a]);
        double found = area / (left.distance[a] * right.distance[b] * gap);
        if (found <= merit) {
          break;
        }
        merit = found;
        best =
            new Tap[] {left.tap(a, right.distance[b] / gap), right.tap(b, left.distance[a] / gap)};
      }
    }
    return best;
  }

  /** Sorts the available pixels into the two sides, and returns the nearest one on the line. */
  private Tap[] gather(Window window, Direction guide) {
    left.size = 0;
    right.size = 0;
    Tap[] onLine = NONE;
    double nearest = Double.POSITIVE_INFINITY;
    for (int dy = -radius; dy <= radius; dy++) {
      for (int dx = -radius; dx <= radius; dx++) {
        if ((dx == 0 && dy == 0) || !window.isAvailable(window.slot(dx, dy))) {
          continue;
        }
        double across = dy * guide.x() - dx * guide.y();
        double along = dx * guide.x() + dy * guide.y();
        if (Math.abs(across) > Offset.SNAP) {
          (across > 0 ? left : right).add(dx, dy, Math.abs(across), along);
        } else if (Math.abs(along) < nearest) {
          nearest = Math.abs(along);
          onLine = new Tap[] {new Tap(dx, dy, 1)};
        }
      }
    }
    return onLine;
  }
}
