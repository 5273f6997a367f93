package org.shellfill.experiment.artifacts;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.Collections;
import java.util.List;
import org.shellfill.experiment.setup.Numbers;

/**
 * The parameters of an artifacts experiment.
 *
 * @param angle the slopes of the broken lines, in degrees
 * @param width the widths, in pixels, at which the scene of HHS 2018, Figure 25 is drawn
 */
record Parameters(int radius, double mu, Numbers angle, Numbers width) {

  Parameters {
    require(radius >= 2 && radius <= 6, "radius", "these scenes have room for radii from 2 to 6");
    require(mu >= 1 && mu <= 1e6, "mu", "mu must be from 1 to 1e6");
    require(
        angle.values().size() <= 6 && angle.values().stream().allMatch(a -> a >= 45 && a <= 135),
        "angle",
        "give at most 6 angles, each from 45 to 135 degrees");
    List<Integer> widths = check("width", width::wholes);
    require(
        widths.size() <= 6 && widths.stream().allMatch(w -> w >= 200 && w <= 4000 && w % 40 == 0),
        "width",
        "give at most 6 widths, each a multiple of 40 from 200 to 4000");
    require(
        Collections.max(widths) >= 2 * Collections.min(widths),
        "width",
        "to fit an order, the greatest width must be at least twice the least");
  }

  Tuning tuning() {
    return new Tuning(radius, mu);
  }

  List<Integer> widths() {
    return width.wholes().stream().sorted().toList();
  }
}
