package org.shellfill.experiment.randomwalk;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.experiment.setup.OwnStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a random-walk experiment.
 *
 * @param cases the walks followed in detail
 * @param height the row from which the identity, the samples and the means start
 * @param levels for the spread, walks start at y = 1 with h = 2<sup>-level</sup>
 * @param methods with {@code angles}, the sweep for the bound on the mean
 */
record Parameters(
    int radius,
    double mu,
    List<Case> cases,
    int height,
    Numbers walks,
    long seed,
    Numbers levels,
    List<String> methods,
    Numbers angles,
    Evolution evolution,
    @Nullable Map<String, OwnStencil> stencils) {

  private static final int MOST_ROWS = 4096;
  private static final int MOST_LEVEL = 15;
  private static final double MOST_SAMPLED_STEPS = 1e10;

  record Case(String method, double angle) {}

  /** The walk whose density is shown after each number of {@code steps}. */
  record Evolution(String method, double angle, int height, Numbers steps) {
    Evolution {
      require(height >= 1 && height <= 200, "height", "must be from 1 to 200");
      requireWholes("steps", steps, 0, 200);
      require(steps.values().size() <= 12, "steps", "at most 12 can be shown");
    }
  }

  Parameters {
    check("radius", () -> Method.requireRadius(radius));
    check("mu", () -> new Weight.Guided(mu));
    require(!cases.isEmpty(), "cases", "at least one case is needed");
    require(!methods.isEmpty(), "methods", "at least one method is needed");
    require(height >= 1 && height <= MOST_ROWS, "height", "must be from 1 to " + MOST_ROWS);
    requireWholes("walks", walks, 100, 100_000_000);
    requireWholes("levels", levels, 1, MOST_LEVEL);
  }

  private static void requireWholes(String key, Numbers numbers, int least, int most) {
    require(
        check(key, numbers::wholes).stream().allMatch(n -> n >= least && n <= most),
        key,
        "must be from " + least + " to " + most);
  }

  List<Integer> sizes() {
    return levels.wholes().stream().sorted().map(level -> 1 << level).toList();
  }

  List<GuidedMethod> followed() {
    int rows = Math.max(height, sizes().get(sizes().size() - 1));
    List<GuidedMethod> followed =
        cases.stream().distinct().map(c -> guided("cases", c.method(), c.angle())).toList();
    for (GuidedMethod method : followed) {
      check("cases", () -> Footprint.required(method, rows));
      double steps = height / -method.stencil().mean().dy();
      require(
          walks.values().stream().allMatch(count -> count * steps <= MOST_SAMPLED_STEPS),
          "walks",
          "that many walks of " + method.label() + " take over 1e10 steps");
    }
    return followed;
  }

  /** Guides at which the walk never stops, or strays too far to follow, are left out. */
  List<GuidedMethod> swept() {
    return methods.stream()
        .distinct()
        .flatMap(name -> angles.values().stream().sorted().map(at -> guided("methods", name, at)))
        .filter(method -> Footprint.of(method.stencil(), height).isPresent())
        .toList();
  }

  GuidedMethod evolving() {
    GuidedMethod method = guided("evolution.method", evolution.method(), evolution.angle());
    check("evolution.angle", () -> Footprint.required(method, evolution.height()));
    return method;
  }

  private GuidedMethod guided(String key, String name, double degrees) {
    GuidedMethod method =
        new GuidedMethod(check(key, () -> NamedMethod.find(name, stencils)), radius, mu, degrees);
    check(key, method::stencil);
    return method;
  }
}
