package org.shellfill.inpaint.spline;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.ParallelFor;

/**
 * Draws a straight spline into the hole wherever an edge crosses a ring round it (HMS, section
 * 3.3). The spline ends where the edge is found again on the far side, or at the far side at the
 * latest. Only known pixels are read, and scaling the data changes nothing.
 */
public final class SplineDetector {

  /** The ring is searched in stretches of a fixed length, so threads cannot change the result. */
  private static final int STRETCH = 4096;

  private SplineDetector() {}

  public static SplineDetector defaults() {
    return new SplineDetector();
  }

  /** The least margin of a canvas to detect on. */
  public int margin() {
    return Ring.DISTANCE + Annulus.REACH;
  }

  public List<Spline> detect(Damage damage) {
    return detect(new Canvas(damage, margin()), Execution.on(1));
  }

  /** The splines of a canvas on which nothing is filled yet. */
  public List<Spline> detect(Canvas canvas, Execution execution) {
    if (canvas.band().margin() < margin()) {
      throw new IllegalArgumentException("detecting splines needs a margin of " + margin());
    }
    Ring ring = new Ring(canvas);
    Annulus annulus = new Annulus(canvas);
    int length = ring.slots().length;
    int stretches = (length + STRETCH - 1) / STRETCH;
    Map<Integer, List<Spline>> found = new ConcurrentSkipListMap<>();
    new ParallelFor(execution.threads())
        .run(
            stretches,
            1,
            (worker, from, to) -> {
              for (int first = from * STRETCH; first < to * STRETCH; first += STRETCH) {
                Search search = new Search(canvas, ring, annulus);
                found.put(first, search.along(first, Math.min(length, first + STRETCH)));
              }
            });
    return found.values().stream().flatMap(List::stream).toList();
  }
}
