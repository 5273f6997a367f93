package org.shellfill.experiment.spectrum;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Weight;

/**
 * The parameters of an angular-spectrum experiment.
 *
 * @param radius the radii of the spectra and of the critical angles
 */
record Parameters(Numbers radius, FanSetup fan) {

  /** Beyond this, neighbouring directions lie closer together than a line can be measured. */
  private static final int MOST_RADIUS = 16;

  /** The lines that are superposed into a fan. */
  record FanSetup(int radius, double mu, Numbers angles) {

    private static final int MOST_ANGLES = 2000;

    FanSetup {
      require(
          radius >= 2 && radius <= MOST_RADIUS,
          "radius",
          "a fan's radius must be from 2 to " + MOST_RADIUS + ", not " + radius);
      check("mu", () -> new Weight.Guided(mu));
      require(
          angles.values().stream().allMatch(angle -> angle >= 1 && angle <= 179),
          "angles",
          "a fan's guides must be from 1 to 179 degrees");
      require(
          angles.values().size() <= MOST_ANGLES,
          "angles",
          "a fan has at most " + MOST_ANGLES + " guides");
    }
  }

  Parameters {
    require(
        check("radius", radius::wholes).stream().allMatch(r -> r >= 1 && r <= MOST_RADIUS),
        "radius",
        "each radius must be from 1 to " + MOST_RADIUS);
  }

  List<Integer> radii() {
    return radius.wholes().stream().sorted().toList();
  }
}
