package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Method;

/**
 * The weight of HHS 2018, eq. 6 on a ball: the rotated one with ghost pixels, or else the
 * lattice's.
 *
 * <p>A ghost pixel is available when each real pixel with a share in it is. The largest available
 * exponent is subtracted first. Where nothing in the ball is available, as in a corridor or at
 * radius 1, the eight neighbours serve instead, with the same weight and a confidence of 0.
 */
public record GuidedBall(int radius, boolean ghostPixels) implements Weighting {

  public GuidedBall {
    Method.requireRadius(radius);
  }

  @Override
  public int reach() {
    return radius;
  }

  @Override
  public Weigher on(Canvas canvas) {
    return new BallWeigher(this, canvas);
  }
}
