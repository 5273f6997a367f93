package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Method;

/**
 * Guidefill's ball, grown at each pixel until a ghost pixel on the guide's line is available (HHS
 * 2018, section 10, question 3). If none is within {@code maxRadius}, the ball keeps its size.
 *
 * <p>ε in HHS 2018, eq. 6 stays the first radius. If it grew too, the weights would spread across
 * the guide, and the fill would kink after all.
 */
public record AdaptiveBall(GuidedBall ball, int maxRadius) implements Weighting {

  public AdaptiveBall {
    if (maxRadius < ball.radius() || maxRadius > Method.MAX_RADIUS) {
      throw new IllegalArgumentException(
          "the adaptive radius must be from the radius, %s, to %s, not %s"
              .formatted(ball.radius(), Method.MAX_RADIUS, maxRadius));
    }
    if (!ball.ghostPixels()) {
      throw new IllegalArgumentException("an adaptive radius needs ghost pixels");
    }
  }

  @Override
  public int reach() {
    return maxRadius;
  }

  @Override
  public Weigher on(Canvas canvas) {
    return new AdaptiveWeigher(this, canvas);
  }
}
