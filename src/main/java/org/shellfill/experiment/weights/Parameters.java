package org.shellfill.experiment.weights;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;

/**
 * The parameters of an equivalent-weights experiment.
 *
 * @param supportRadius the radii at which supports are enumerated, with no inpainting
 * @param equivalentMap the ball of Figure 11
 * @param neighbourhoodMap the ball of Figure 10
 */
record Parameters(
    Numbers radius,
    Numbers mu,
    Numbers angles,
    long seed,
    Numbers supportRadius,
    Ball equivalentMap,
    Ball neighbourhoodMap) {

  private static final int MOST_BALLS = 20_000;

  Parameters {
    check("radius", () -> radius.wholes().stream().map(Ball::requireRadius).toList());
    check("mu", () -> mu.values().stream().map(Weight.Guided::new).toList());
    check("angles", () -> angles.values().stream().map(Angle::degrees).toList());
    check(
        "support_radius",
        () -> supportRadius.wholes().stream().map(Method::requireRadius).toList());
    require(
        (long) radius.values().size() * mu.values().size() * angles.values().size() <= MOST_BALLS,
        "angles",
        "radius, mu and angles may make at most " + MOST_BALLS + " combinations");
  }
}
