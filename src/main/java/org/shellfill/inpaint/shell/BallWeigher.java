package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;

/** Applies a {@link GuidedBall} to one canvas, on one thread. */
final class BallWeigher implements Weighting.Weigher {

  private final Window window;
  private final Footprint unguided;
  private final Footprint guided;
  private final Footprint eightNeighbours;

  BallWeigher(GuidedBall ball, Canvas canvas) {
    int radius = ball.radius();
    window = new Window(canvas, radius);
    unguided = new Footprint(Neighbourhood.BALL, radius, radius);
    guided =
        new Footprint(
            ball.ghostPixels() ? Neighbourhood.ROTATED_BALL : Neighbourhood.BALL, radius, radius);
    eightNeighbours = new Footprint(Neighbourhood.SQUARE, 1, radius);
  }

  @Override
  public void weigh(int slot, Direction direction, Scheme scheme, Taps taps) {
    window.centreOn(slot, scheme);
    taps.clear();
    ball(direction).addAvailable(window, taps);
    if (taps.size() == 0) {
      eightNeighbours.turnedTo(direction).addAvailable(window, taps);
    }
  }

  @Override
  public double confidence(int slot, Direction direction, Scheme scheme) {
    window.centreOn(slot, scheme);
    return ball(direction).availableShare(window);
  }

  private Footprint ball(Direction direction) {
    return direction.mu() == 0 ? unguided : guided.turnedTo(direction);
  }
}
