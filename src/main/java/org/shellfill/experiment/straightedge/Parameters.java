package org.shellfill.experiment.straightedge;

import static org.shellfill.experiment.setup.Keys.require;

import java.util.function.Function;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;

/**
 * The parameters of a straight-edge experiment.
 *
 * @param angle the slope, in degrees, of the edge in Figures 4, 5 and 8(a, b)
 */
record Parameters(int radius, double mu, double angle) {

  Parameters {
    require(radius >= 3 && radius <= 12, "radius", "these scenes have room for radii from 3 to 12");
    require(mu >= 10 && mu <= 1e6, "mu", "mu must be from 10 to 1e6");
    require(
        angle >= 10 && angle <= 24,
        "angle",
        "the angle must be from 10 to 24 degrees, so that the edge enters by the hole's short sides");
  }

  /** Judges a claim about shocks, which a blunt guide smears over the ball. */
  Claim ifSharp(ClaimSpec spec, Function<ClaimSpec, Claim> judge) {
    return mu >= 8 * radius
        ? judge.apply(spec)
        : spec.skipped("stated for a sharp guide, with mu at least 8 times the radius");
  }

  /** Judges a claim that rests on which directions the paper's ball holds. */
  Claim ifAsPublished(ClaimSpec spec, Function<ClaimSpec, Claim> judge) {
    return radius == 6 && mu == 100 && angle == 18.2
        ? judge.apply(spec)
        : spec.skipped("stated for radius 6, mu 100 and 18.2 degrees");
  }
}
