package org.shellfill.experiment.randomwalk;

import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.ImpulseResponse;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.walk.Law;
import org.shellfill.walk.StoppedWalk;

/** A method, and the row in which its walk starts. */
record Start(GuidedMethod method, int height) {

  /** A prime, so that no stencil's steps fall in time with the period. */
  static final int WIDTH = 251;

  StoppedWalk walk() {
    return new StoppedWalk(method.stencil(), height);
  }

  /** The walk's law as the inpainter shows it. */
  Law inpaintedLaw(StripBackend backend) {
    return new ImpulseResponse(method.stencil(), height, Footprint.required(method, height))
        .byPixel(backend);
  }

  /**
   * Known rows in [0, 1). Noise makes every pixel matter, and a wave under it keeps wide averages
   * from all being grey.
   */
  Strip scene(long seed) {
    Stencil stencil = method.stencil();
    RandomGenerator random = new MersenneTwister(seed);
    double[] known =
        IntStream.range(0, WIDTH * stencil.depth())
            .mapToDouble(
                i -> random.nextDouble() / 2 + (1 + StrictMath.sin(2 * Math.PI * i / WIDTH)) / 4)
            .toArray();
    return new Strip(
        WIDTH, new Rule.Uniform(stencil), (x, y) -> known[Math.floorMod(x, WIDTH) - y * WIDTH]);
  }

  double meanSteps() {
    return 1 + height / -method.stencil().mean().dy();
  }

  /** The worst that rounding can do to a colour: one ε for each tap at each step. */
  double roundingBound(Precision precision) {
    return meanSteps() * (1 + method.stencil().pruned().taps().size()) * precision.epsilon();
  }

  double cost() {
    return 30.0 * height * Footprint.required(method, height).width();
  }
}
