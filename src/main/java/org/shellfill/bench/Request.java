package org.shellfill.bench;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.shellfill.harness.BadInputException;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenCl;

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

  /** The OpenCL device that was asked for, or else the preferred one. */
  public Device openClDevice() {
    if (device.isEmpty()) {
      return OpenCl.preferredDevice();
    }
    int index = device.getAsInt();
    return OpenCl.devices().stream()
        .filter(found -> found.index() == index)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no OpenCL device " + index + "; 'shellfill devices' lists them"));
  }

  /** The given values, or if there are none the suite's own for this effort. */
  public <T> List<T> orDefault(List<T> given, List<T> quick, List<T> otherwise) {
    if (!given.isEmpty()) {
      return given;
    }
    return effort == Effort.QUICK ? quick : otherwise;
  }
}
