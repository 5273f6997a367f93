package org.shellfill.experiment.leastblur;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a least-blur experiment.
 *
 * @param radii the further radii at which the optimum is drawn
 * @param edgeAngles the guides at which cubic ghost pixels are tried
 * @param edgeRows the depth at which that trial looks at the edge
 */
record Parameters(
    int radius, double mu, Numbers angles, Numbers radii, Numbers edgeAngles, int edgeRows) {

  private static final int MOST_RADIUS = 24;
  private static final int MOST_ANGLES = 1000;
  private static final int MOST_ROWS = 1000;

  Parameters {
    requireRadius("radius", radius);
    check("radii", radii::wholes).forEach(each -> requireRadius("radii", each));
    check("mu", () -> new Weight.Guided(mu));
    requireAngles("angles", angles);
    requireAngles("edge_angles", edgeAngles);
    require(
        edgeRows >= 10 && edgeRows <= MOST_ROWS, "edge_rows", "must be from 10 to " + MOST_ROWS);
  }

  private static void requireRadius(String key, int radius) {
    require(radius >= 2 && radius <= MOST_RADIUS, key, "a radius must be from 2 to " + MOST_RADIUS);
  }

  private static void requireAngles(String key, Numbers angles) {
    require(
        angles.values().stream().allMatch(angle -> angle >= 0.25 && angle <= 90),
        key,
        "a guide must be from 0.25 to 90 degrees; steeper ones are mirror images");
    require(angles.values().size() <= MOST_ANGLES, key, "at most " + MOST_ANGLES + " guides");
  }
}
