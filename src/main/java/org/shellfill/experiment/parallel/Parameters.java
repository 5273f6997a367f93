package org.shellfill.experiment.parallel;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a parallel-solvers experiment.
 *
 * @param mu for semi-implicit Guidefill, on which costs are counted
 * @param sizes the widths at the shallowest guide; other guides take the largest
 * @param accuracy the error that an iteration must guarantee
 * @param mus for the survey of stencils
 */
record Parameters(
    int radius, double mu, Numbers angles, Numbers sizes, double accuracy, Numbers mus) {

  Parameters {
    require(radius >= 1 && radius <= 12, "radius", "must be from 1 to 12");
    check("mu", () -> new Weight.Guided(mu));
    require(
        angles.values().stream().allMatch(angle -> angle >= 0.1 && angle <= 179.9),
        "angles",
        "must be from 0.1 to 179.9 degrees; the row's system is singular at 0 and 180");
    require(
        check("sizes", sizes::wholes).stream().allMatch(size -> size >= 256 && size <= 1 << 20),
        "sizes",
        "must be from 256 to 1048576");
    require(accuracy >= 1e-11 && accuracy <= 0.1, "accuracy", "must be from 1e-11 to 0.1");
    require(
        mus.values().stream().allMatch(value -> value >= 0.01 && value <= 1e6),
        "mus",
        "must be from 0.01 to 1e6, for a logarithmic axis");
  }

  int largestSize() {
    return sizes.wholes().stream().max(Integer::compare).orElseThrow();
  }

  /** Semi-implicit Guidefill at each angle, in order. */
  List<Shell> guides() {
    return angles.values().stream()
        .sorted()
        .map(angle -> new Shell(Family.GUIDEFILL, radius, mu, angle))
        .toList();
  }

  /** Every family at every μ and angle, but for rows that are singular to rounding. */
  List<Shell> survey() {
    List<Shell> shells = new ArrayList<>();
    for (Family family : Family.values()) {
      for (double value : mus.values().stream().sorted().toList()) {
        angles.values().forEach(angle -> shells.add(new Shell(family, radius, value, angle)));
      }
    }
    return shells.stream().filter(shell -> shell.stencil().driftsDownward()).toList();
  }
}
