package org.shellfill.experiment.blur;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a blur experiment. Depths are values of y, and a size is 1/h.
 *
 * @param angles guides for the variance at y = 1 and {@code size}
 * @param angle the guide for the variance over {@code depths} at {@code size}, and over {@code
 *     sizes} at y = 1
 * @param orders the cases whose error is followed over {@code levels}
 */
record Parameters(
    int radius,
    double mu,
    List<String> methods,
    Numbers angles,
    int size,
    double angle,
    Numbers depths,
    Numbers sizes,
    List<Slice> slices,
    List<Case> orders,
    Numbers levels) {

  private static final int MOST_SIZE = 16_384;

  record Case(String method, double angle) {}

  /** Rows of an inpainted square to compare with the conjecture. */
  record Slice(String method, double angle, int size, Numbers depths) {
    Slice {
      requireSize("size", size);
      requireDepths(depths);
    }
  }

  Parameters {
    check("radius", () -> Method.requireRadius(radius));
    check("mu", () -> new Weight.Guided(mu));
    require(!methods.isEmpty(), "methods", "at least one method is needed");
    require(!slices.isEmpty(), "slices", "at least one slice is needed");
    require(!orders.isEmpty(), "orders", "at least one case is needed");
    requireSize("size", size);
    check("sizes", sizes::wholes).forEach(each -> requireSize("sizes", each));
    requireDepths(depths);
    require(
        check("levels", levels::wholes).stream().allMatch(level -> level >= 4 && level <= 17),
        "levels",
        "must be from 4 to 17");
  }

  private static void requireSize(String key, int size) {
    require(size >= 10 && size <= MOST_SIZE, key, "must be from 10 to " + MOST_SIZE);
  }

  private static void requireDepths(Numbers depths) {
    require(
        depths.values().stream().allMatch(y -> y > 0 && y <= 1),
        "depths",
        "must be above 0 and at most 1");
  }

  /** The rows nearest to these depths, upwards. */
  static List<Integer> rows(Numbers depths, int size) {
    return depths.values().stream()
        .map(y -> Math.max(1, (int) Math.round(y * size)))
        .distinct()
        .sorted()
        .toList();
  }

  GuidedMethod guided(String key, String name, double degrees) {
    GuidedMethod method =
        new GuidedMethod(check(key, () -> NamedMethod.find(name, null)), radius, mu, degrees);
    check(key, method::stencil);
    return method;
  }
}
