package org.shellfill.inpaint.shell;

import java.util.HashMap;
import java.util.Map;
import org.shellfill.stencil.Scheme;

/** Applies an {@link AdaptiveBall} to one canvas, on one thread. */
final class AdaptiveWeigher implements Weighting.Weigher {

  /** Below this μ/r a pixel off the line has over 1% of its weight, and growing would only blur. */
  private static final double LEAST_SHARPNESS = 3;

  /** At that sharpness, points further from the line than this weigh e⁻⁷² at most. */
  private static final int HALF_WIDTH = 3;

  private final int radius;
  private final Weighting.Weigher ball;
  private final Window window;
  private final Footprint line;
  private final Map<Integer, Footprint> grown = new HashMap<>();

  AdaptiveWeigher(AdaptiveBall weighting, Canvas canvas) {
    radius = weighting.ball().radius();
    ball = weighting.ball().on(canvas);
    window = new Window(canvas, weighting.maxRadius());
    line = Footprint.nearLine(weighting.maxRadius(), 0, radius);
  }

  @Override
  public void weigh(int slot, Direction direction, Scheme scheme, Taps taps) {
    int needed = nearestOnLine(slot, direction, scheme, 0);
    if (needed <= radius) {
      ball.weigh(slot, direction, scheme, taps);
      return;
    }
    taps.clear();
    grown
        .computeIfAbsent(needed, extent -> Footprint.nearLine(extent, HALF_WIDTH, radius))
        .turnedTo(direction)
        .addAvailable(window, taps);
  }

  /** A pixel that can reach its data by growing has no need to wait. */
  @Override
  public boolean confidenceExceeds(double threshold, int slot, Direction direction, Scheme scheme) {
    return ball.confidenceExceeds(threshold, slot, direction, scheme)
        || nearestOnLine(slot, direction, scheme, radius) > 0;
  }

  /** The distance to the nearest available ghost pixel past {@code beyond}; 0 if there is none. */
  private int nearestOnLine(int slot, Direction direction, Scheme scheme, int beyond) {
    if (direction.mu() < LEAST_SHARPNESS * radius) {
      return 0;
    }
    window.centreOn(slot, scheme);
    return line.turnedTo(direction).nearestAvailableAlong(beyond, window);
  }
}
