package org.shellfill.experiment.implicit;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.experiment.setup.Numbers;

/**
 * The parameters of a fully-implicit experiment.
 *
 * @param size the side of a drawn scene, in pixels
 * @param photos a folder of photographs to use instead of the scenes; none if empty
 * @param radius with {@code mu}, for every method wherever the guide is given
 * @param deepest the height of the deepest band, in radii
 * @param diameters of the round holes whose work is counted
 */
record Parameters(
    int size,
    long seed,
    String photos,
    int radius,
    double mu,
    Numbers angles,
    int deepest,
    Numbers diameters) {

  Parameters {
    require(radius >= 2 && radius <= 6, "radius", "must be from 2 to 6, not " + radius);
    require(mu >= 0 && mu <= 1000, "mu", "must be from 0 to 1000, not " + mu);
    require(
        angles.values().stream().allMatch(angle -> angle >= 1 && angle <= 179),
        "angles",
        "each must be from 1 to 179 degrees");
    require(List.of(32, 64).contains(deepest), "deepest", "must be 32 or 64, not " + deepest);
    require(
        check("diameters", diameters::wholes).stream().allMatch(each -> each >= 32 && each <= 2048),
        "diameters",
        "each must be from 32 to 2048 pixels");
  }

  GuidedFill guided(ImageMethod method, double degrees) {
    return new GuidedFill(method, radius, mu, degrees);
  }
}
