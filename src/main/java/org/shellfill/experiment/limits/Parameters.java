package org.shellfill.experiment.limits;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.strip.ModelProblem;

/**
 * The parameters of a two-limits experiment. The method, μ and angle are those of Example 1.
 *
 * @param radius the radii at which both distances are measured, at every level
 * @param directionRadius the radii at which the direction of transport is measured
 * @param pathRadius the radii on the path h = r⁻³ to Bornemann and März's limit
 */
record Parameters(
    Numbers levels,
    Numbers radius,
    Numbers directionRadius,
    Numbers pathRadius,
    String method,
    double mu,
    double angle,
    Example.Data firstData,
    Example.Data secondData) {

  private static final double MAX_MU = 1e6;

  /** Here the path reaches level 16. */
  private static final int MAX_PATH_RADIUS = 40;

  private static final List<String> METHODS = List.of("coherence-transport", "guidefill");

  Parameters {
    check("levels", () -> levels.wholes().stream().map(ModelProblem::requireLevel).toList());
    requireRadii("radius", radius, Method.MAX_RADIUS);
    requireRadii("direction_radius", directionRadius, Method.MAX_RADIUS);
    requireRadii("path_radius", pathRadius, MAX_PATH_RADIUS);
    require(METHODS.contains(method), "method", "choose " + String.join(" or ", METHODS));
    require(mu >= 0 && mu <= MAX_MU, "mu", "mu must be from 0 to 1e6");
    check("angle", () -> Angle.degrees(angle));
  }

  List<Example> examples() {
    return List.of(
        new Example(1, MethodName.parse(method).orElseThrow(), mu, angle, firstData),
        Example.second(secondData));
  }

  static List<Integer> ascending(Numbers numbers) {
    return numbers.wholes().stream().sorted().toList();
  }

  private static void requireRadii(String key, Numbers radii, int largest) {
    require(
        check(key, radii::wholes).stream().allMatch(value -> value >= 2 && value <= largest),
        key,
        "a radius must be from 2 to " + largest);
  }
}
