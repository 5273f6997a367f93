package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Method;

/**
 * The least-blur stencil on a boundary of any shape: of the available pixels within the radius in x
 * and y, the two whose centre of mass lies on the guide and that spread colour least.
 *
 * <p>A pixel is confident once it can read the pair that it would choose if all were available.
 * Where the guide is faint, or no pair brackets it, direct Guidefill's weights serve instead.
 */
public record LeastBlurPair(int radius) implements Weighting {

  /** The μ of a guide at full strength. */
  public static final double FULL_MU = 50;

  public LeastBlurPair {
    Method.requireRadius(radius);
  }

  @Override
  public int reach() {
    return radius;
  }

  @Override
  public Weigher on(Canvas canvas) {
    return new PairWeigher(radius, canvas);
  }
}
