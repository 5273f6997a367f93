package org.shellfill.bench;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a user asks of a suite. An empty list leaves the choice to the suite.
 *
 * @param contenders the names of what is to be compared
 * @param angles in degrees
 * @param device the index of an OpenCL device
 */
public record Request(
    Effort effort,
    List<String> contenders,
    List<Integer> sizes,
    List<Double> angles,
    List<Double> accuracies,
    OptionalInt device) {

  /** Repeats count once. */
  public Request {
    contenders = contenders.stream().distinct().toList();
    sizes = sizes.stream().distinct().sorted().toList();
    angles = angles.stream().distinct().sorted().toList();
    accuracies = accuracies.stream().distinct().sorted(Comparator.reverseOrder()).toList();
  }

  /** The given values, or if there are none the suite's own for this effort. */
  public <T> List<T> orDefault(List<T> given, List<T> quick, List<T> otherwise) {
    if (!given.isEmpty()) {
      return given;
    }
    return effort == Effort.QUICK ? quick : otherwise;
  }
}
