package org.shellfill.experiment.complexity;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a complexity experiment.
 *
 * @param pixels roughly how many pixels each hole has
 * @param aspect a hole's width over its height
 */
record Parameters(Numbers pixels, int aspect, int radius, double mu) {

  private static final int FEWEST_PIXELS = 1000;
  private static final int MOST_PIXELS = 16_000_000;
  private static final int WIDEST = 16;

  Parameters {
    require(aspect >= 1 && aspect <= WIDEST, "aspect", "it must be from 1 to " + WIDEST);
    require(
        pixels.values().stream().allMatch(count -> count >= FEWEST_PIXELS && count <= MOST_PIXELS),
        "pixels",
        "a hole must have from %s to %s pixels".formatted(FEWEST_PIXELS, MOST_PIXELS));
    require(
        scenes(pixels, aspect).size() >= 2,
        "pixels",
        "a fit needs two sizes that differ once the heights are rounded to multiples of 4");
    check("radius", () -> Method.requireRadius(radius));
    check("mu", () -> new Weight.Guided(mu));
  }

  /** From the smallest to the largest. */
  List<Scene> scenes() {
    return scenes(pixels, aspect);
  }

  private static List<Scene> scenes(Numbers pixels, int aspect) {
    return pixels.values().stream()
        .sorted()
        .map(count -> Scene.near(count, aspect))
        .distinct()
        .toList();
  }
}
