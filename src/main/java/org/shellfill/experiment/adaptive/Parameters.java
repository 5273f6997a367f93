package org.shellfill.experiment.adaptive;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import org.shellfill.experiment.setup.Numbers;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.stencil.Weight;

/**
 * The parameters of an adaptive-radius experiment.
 *
 * @param maxRadius the most that a ball may grow to
 */
record Parameters(int radius, int maxRadius, double mu, Numbers angles) {

  private static final int MOST_RADIUS = 8;
  private static final int MOST_ANGLES = 200;

  Parameters {
    require(radius >= 2 && radius <= MOST_RADIUS, "radius", "must be from 2 to " + MOST_RADIUS);
    check("max_radius", () -> Guidefill.direct().withRadius(radius).withAdaptiveRadius(maxRadius));
    check("mu", () -> new Weight.Guided(mu));
    require(
        angles.values().stream().allMatch(angle -> angle >= 0.5 && angle <= 90),
        "angles",
        "a guide must be from 0.5 to 90 degrees; steeper ones are mirror images");
    require(angles.values().size() <= MOST_ANGLES, "angles", "at most " + MOST_ANGLES + " guides");
  }

  /** Whether only the ghost pixels on the guide have weight: the next weigh e⁻⁵⁰ at most. */
  boolean isSharp() {
    return mu >= 10 * radius;
  }
}
