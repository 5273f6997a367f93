package org.shellfill.inpaint.spline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * Draws a straight spline into the hole wherever an edge crosses a ring round it (HMS, section
 * 3.3).
 */
public final class SplineDetector {

  private static final int RING = 3;
  private static final double THRESHOLD = 6;
  private static final double COHERENCE = 0.7;

  private SplineDetector() {}

  public static SplineDetector defaults() {
    return new SplineDetector();
  }

  /** The least margin of a canvas to detect on. */
  public int margin() {
    return RING + Annulus.REACH;
  }

  public List<Spline> detect(Damage damage) {
    return detect(new Canvas(damage, margin()), Execution.on(1));
  }

  /** The splines of a canvas on which nothing is filled yet. */
  public List<Spline> detect(Canvas canvas, Execution execution) {
    Band band = canvas.band();
    if (band.margin() < margin()) {
      throw new IllegalArgumentException("detecting splines needs a margin of " + margin());
    }
    HoleRuns runs = new HoleRuns(canvas);
    BitSet near = within(RING, runs, band);
    BitSet ring = (BitSet) near.clone();
    ring.andNot(within(RING - 1, runs, band));
    Annulus annulus = new Annulus(canvas);
    List<Spline> splines = new ArrayList<>();
    for (int slot = ring.nextSetBit(0); slot >= 0; slot = ring.nextSetBit(slot + 1)) {
      if (annulus.isRidge(slot, THRESHOLD)) {
        Tensor structure = annulus.structure(slot);
        if (structure.coherence() > COHERENCE) {
          Point start = new Point(band.x(slot), band.y(slot));
          Point along = structure.tangent();
          extend(start, along, canvas, near).ifPresent(splines::add);
          extend(start, new Point(-along.x(), -along.y()), canvas, near).ifPresent(splines::add);
        }
      }
    }
    return List.copyOf(splines);
  }

  private static Optional<Spline> extend(Point start, Point along, Canvas canvas, BitSet near) {
    int last = 0;
    for (int step = 1; last == 0 || step - last <= RING; step++) {
      int x = (int) Math.rint(start.x() + step * along.x());
      int y = (int) Math.rint(start.y() + step * along.y());
      int slot = canvas.band().slot(x, y);
      if (canvas.isUnfilled(slot)) {
        last = step;
      } else if (!near.get(slot)) {
        break;
      }
    }
    Point end = new Point(start.x() + last * along.x(), start.y() + last * along.y());
    return last == 0 ? Optional.empty() : Optional.of(Spline.line(start, end.rounded()));
  }

  private static BitSet within(int distance, HoleRuns runs, Band band) {
    BitSet slots = new BitSet(band.slots());
    for (int run = 0; run < runs.count(); run++) {
      for (int dy = -distance; dy <= distance; dy++) {
        int first = band.neighbour(runs.firstSlot(run), -distance, dy);
        slots.set(first, first + runs.length(run) + 2 * distance);
      }
    }
    return slots;
  }
}
