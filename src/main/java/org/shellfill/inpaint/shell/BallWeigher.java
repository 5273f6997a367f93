package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;

/** Applies a {@link GuidedBall} to one canvas, on one thread. */
final class BallWeigher implements Weighting.Weigher {

  private final int radius;
  private final Window window;
  private final Footprint ball;
  private final Footprint eightNeighbours;

  /** For each row of the lattice ball, 1/distance from left to right. */
  private final double[][] unguided;

  BallWeigher(GuidedBall weighting, Canvas canvas) {
    radius = weighting.radius();
    window = new Window(canvas, radius);
    Neighbourhood shape = weighting.ghostPixels() ? Neighbourhood.ROTATED_BALL : Neighbourhood.BALL;
    ball = new Footprint(shape, radius, radius);
    eightNeighbours = new Footprint(Neighbourhood.SQUARE, 1, radius);
    unguided = new double[2 * radius + 1][];
    for (int dy = -radius; dy <= radius; dy++) {
      int half = (int) Math.sqrt(radius * radius - dy * dy);
      unguided[dy + radius] = new double[2 * half + 1];
      for (int dx = -half; dx <= half; dx++) {
        unguided[dy + radius][dx + half] = dx == 0 && dy == 0 ? 0 : 1 / Math.hypot(dx, dy);
      }
    }
  }

  @Override
  public void weigh(int slot, Direction direction, Scheme scheme, Taps taps) {
    window.centreOn(slot, scheme);
    taps.clear();
    if (direction.mu() == 0 && direction.y() == 0) {
      addUnguided(slot, taps);
    } else {
      ball.turnedTo(direction).addAvailable(window, taps);
    }
    if (taps.size() == 0) {
      eightNeighbours.turnedTo(direction).addAvailable(window, taps);
    }
  }

  @Override
  public boolean confidenceExceeds(double threshold, int slot, Direction direction, Scheme scheme) {
    window.centreOn(slot, scheme);
    return ball.turnedTo(direction).availableShareExceeds(threshold, window);
  }

  /** Most pixels lie far from any spline, and need neither ghost pixels nor exponentials. */
  private void addUnguided(int centre, Taps taps) {
    for (int dy = -radius; dy <= radius; dy++) {
      double[] weights = unguided[dy + radius];
      int slot = window.slot(-(weights.length / 2), dy);
      for (double weight : weights) {
        if (window.isAvailable(slot) && slot != centre) {
          taps.add(slot, weight);
        }
        slot++;
      }
    }
  }
}
