package org.shellfill.experiment.limits;

import java.util.List;

/**
 * All that was measured for one example.
 *
 * @param grid every radius at every level, by level and then by radius
 * @param path the fills on the path h = r⁻³, by radius
 */
record Outcome(Example example, List<Filled> grid, List<Filled> path, List<Aimed> headings) {

  record Filled(Fill fill, Fill.Distances distances) {}

  record Aimed(Heading heading, Heading.Directions directions) {}

  List<Integer> levels() {
    return grid.stream().map(at -> at.fill().level()).distinct().toList();
  }

  List<Filled> coarsest() {
    return atLevel(levels().get(0));
  }

  List<Filled> finest() {
    return atLevel(levels().get(levels().size() - 1));
  }

  /** The same radius at the finest level. */
  Filled refined(Filled coarse) {
    return finest().get(coarsest().indexOf(coarse));
  }

  private List<Filled> atLevel(int level) {
    return grid.stream().filter(at -> at.fill().level() == level).toList();
  }
}
