package org.shellfill.experiment.solvers;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A square image whose known lower half holds a line along the guide (HHS 2018, Figure 12a). The
 * line meets the boundary an eighth of the way in, and leans towards the far side.
 */
record Scene(Guide guide, int size) {

  private static final double THICKNESS = 12;

  /** A known row, for {@code row} ≤ 0, with edges that ramp over one pixel. */
  double[] knownRow(int row) {
    double sine = guide.angle().sin();
    double cosine = guide.angle().cos();
    double foot = cosine >= 0 ? size / 8.0 : size - 1 - size / 8.0;
    double[] values = new double[size];
    for (int column = 0; column < size; column++) {
      double distance = Math.abs((column - foot) * sine - row * cosine);
      values[column] = Math.max(0, Math.min(1, (THICKNESS + 1) / 2 - distance));
    }
    return values;
  }

  /** All that the first shell can read, the nearest row first. */
  List<double[]> knownRows() {
    return IntStream.rangeClosed(0, guide.radius()).mapToObj(depth -> knownRow(-depth)).toList();
  }

  int shells() {
    return size / 2;
  }
}
