package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;

/** Applies a {@link GuidedBall} to one canvas, on one thread. */
final class BallWeigher implements Weighting.Weigher {

  private final Canvas canvas;
  private final Window window;
  private final Footprint ball;
  private final Footprint eightNeighbours;
  private final PlainBall unguided;

  BallWeigher(GuidedBall weighting, Canvas canvas) {
    this.canvas = canvas;
    int radius = weighting.radius();
    window = new Window(canvas, radius);
    Neighbourhood shape = weighting.ghostPixels() ? Neighbourhood.ROTATED_BALL : Neighbourhood.BALL;
    ball = new Footprint(shape, radius, radius);
    eightNeighbours = new Footprint(Neighbourhood.SQUARE, 1, radius);
    unguided = new PlainBall(radius);
  }

  @Override
  public void weigh(int slot, Direction direction, Scheme scheme, Taps taps) {
    window.centreOn(slot, scheme);
    taps.clear();
    if (isUnguided(direction)) {
      unguided.addAvailable(window, taps);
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

  @Override
  public boolean averagesAtOnce(int slot, Direction direction) {
    if (!isUnguided(direction) || canvas.channels().count() != 3) {
      return false;
    }
    window.centreOn(slot, Scheme.DIRECT);
    return unguided.averageThreeInto(slot, canvas.values(), window);
  }

  private static boolean isUnguided(Direction direction) {
    return direction.mu() == 0 && direction.y() == 0;
  }
}
