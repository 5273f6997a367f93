package org.shellfill.inpaint.spline;

import java.util.BitSet;
import java.util.List;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

/**
 * The guide field g of HMS, section 3.1: parallel to the nearest spline, of length 1 on it, fading
 * as a Gaussian of the distance, and zero from ten pixels on. A pixel's μ is μ·|g| (HMS, eq. 3.1).
 */
public final class SplineGuide implements Guide {

  private static final double REACH = 10;
  private static final double WIDTH = 3;

  private final List<Segment> segments;
  private final double mu;

  /**
   * For each slot, the squared reach less the squared distance to its segment; 0 if it has none.
   */
  private final float[] closeness;

  private final int[] nearest;

  /** Small enough to stay in the cache, so that most pixels need neither array. */
  private final BitSet guided;

  private SplineGuide(Canvas canvas, List<Segment> segments, double mu) {
    this.segments = segments;
    this.mu = mu;
    closeness = new float[canvas.band().slots()];
    nearest = new int[closeness.length];
    guided = new BitSet(closeness.length);
    HoleRuns runs = new HoleRuns(canvas);
    for (int index = 0; index < segments.size(); index++) {
      claimPixelsNear(index, runs);
    }
  }

  /** The field on the canvas's hole. Of splines equally near, the earlier one guides. */
  public static Guide of(Canvas canvas, List<Spline> splines, double mu) {
    return splines.isEmpty()
        ? slot -> Direction.NONE
        : new SplineGuide(canvas, Segment.along(splines), mu);
  }

  @Override
  public Direction at(int slot) {
    if (!guided.get(slot)) {
      return Direction.NONE;
    }
    Segment segment = segments.get(nearest[slot]);
    double strength = Math.exp((closeness[slot] - REACH * REACH) / (2 * WIDTH * WIDTH));
    return new Direction(segment.dx(), segment.dy(), mu * strength);
  }

  private void claimPixelsNear(int index, HoleRuns runs) {
    Segment segment = segments.get(index);
    double top = Math.min(segment.start().y(), segment.end().y()) - REACH;
    double bottom = Math.max(segment.start().y(), segment.end().y()) + REACH;
    int lastRow = Math.min(runs.bottom(), (int) bottom);
    for (int y = Math.max(runs.top(), (int) top); y <= lastRow; y++) {
      double above = segment.xNear(y - REACH);
      double below = segment.xNear(y + REACH);
      int from = (int) (Math.min(above, below) - REACH);
      int to = (int) (Math.max(above, below) + REACH) + 1;
      for (int run = runs.firstFrom(from, y);
          run < runs.endOfRow(y) && runs.left(run) < to;
          run++) {
        int left = runs.left(run);
        int end = Math.min(to, left + runs.length(run));
        for (int x = Math.max(from, left); x < end; x++) {
          offer(runs.firstSlot(run) + x - left, index, segment.squaredDistanceTo(x, y));
        }
      }
    }
  }

  private void offer(int slot, int segment, double squaredDistance) {
    float offered = (float) (REACH * REACH - squaredDistance);
    if (offered > closeness[slot]) {
      closeness[slot] = offered;
      nearest[slot] = segment;
      guided.set(slot);
    }
  }
}
