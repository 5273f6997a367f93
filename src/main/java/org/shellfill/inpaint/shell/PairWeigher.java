package org.shellfill.inpaint.shell;

import java.util.List;
import org.shellfill.stencil.LeastBlurStencil;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Tap;

/**
 * Applies a {@link LeastBlurPair} to one canvas, on one thread. One tap of a pair always lies in an
 * earlier shell, so no shell's system is singular.
 */
final class PairWeigher implements Weighting.Weigher {

  /** A spline's guide has faded to this 5.4 pixels away; further out, copying would streak. */
  private static final double FAINT_MU = LeastBlurPair.FULL_MU / 5;

  /** A larger radius sharpens the pair, but would only blur the ball. */
  private static final int MOST_BALL_RADIUS = 3;

  private static final int[] SENSES = {1, -1};

  private final int radius;
  private final Canvas canvas;
  private final Window window;
  private final PairSearch search;
  private final Weighting.Weigher ball;

  private Direction aim = Direction.NONE;

  /** The best taps along {@link #aim} if all pixels were available. */
  private Tap[] ideal = {new Tap(1, 0, 1)};

  PairWeigher(int radius, Canvas canvas) {
    this.radius = radius;
    this.canvas = canvas;
    window = new Window(canvas, radius);
    search = new PairSearch(radius);
    ball = new GuidedBall(Math.min(radius, MOST_BALL_RADIUS), true).on(canvas);
  }

  @Override
  public void weigh(int slot, Direction direction, Scheme scheme, Taps taps) {
    taps.clear();
    if (direction.mu() >= FAINT_MU) {
      lookFrom(slot, direction, scheme);
      for (int sense : SENSES) {
        addIfUsable(ideal, sense, taps);
      }
      if (taps.size() == 0) {
        addIfUsable(search.best(window, direction), 1, taps);
      }
      if (taps.size() == 0 && scheme == Scheme.SEMI_IMPLICIT) {
        weigh(slot, direction, Scheme.DIRECT, taps);
      }
    }
    if (taps.size() == 0) {
      ball.weigh(slot, direction, Scheme.DIRECT, taps);
    }
  }

  @Override
  public boolean confidenceExceeds(double threshold, int slot, Direction direction, Scheme scheme) {
    if (direction.mu() < FAINT_MU) {
      return ball.confidenceExceeds(threshold, slot, direction, Scheme.DIRECT);
    }
    lookFrom(slot, direction, scheme);
    return isUsable(ideal, 1) || isUsable(ideal, -1);
  }

  private void lookFrom(int slot, Direction direction, Scheme scheme) {
    window.centreOn(slot, scheme);
    if (direction.x() != aim.x() || direction.y() != aim.y()) {
      aim = direction;
      List<Tap> taps = LeastBlurStencil.along(new Offset(aim.x(), aim.y()), radius);
      ideal = taps.toArray(Tap[]::new);
    }
  }

  private void addIfUsable(Tap[] pair, int sense, Taps taps) {
    if (isUsable(pair, sense)) {
      for (Tap tap : pair) {
        taps.add(slotOf(tap, sense), tap.weight());
      }
    }
  }

  private boolean isUsable(Tap[] pair, int sense) {
    boolean anchored = false;
    for (Tap tap : pair) {
      int slot = slotOf(tap, sense);
      if (!window.isAvailable(slot)) {
        return false;
      }
      anchored |= canvas.isReadable(slot);
    }
    return anchored;
  }

  private int slotOf(Tap tap, int sense) {
    return window.slot(sense * tap.dx(), sense * tap.dy());
  }
}
