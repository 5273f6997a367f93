package org.shellfill.experiment.solvers;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Comparisons of rows. NaN spreads, so that it fails a claim. */
final class Rows {

  private Rows() {}

  static double distance(double[] first, double[] second) {
    double largest = 0;
    for (int column = 0; column < first.length; column++) {
      largest = Math.max(largest, Math.abs(first[column] - second[column]));
    }
    return largest;
  }

  static double distance(double[][] first, double[][] second) {
    return largest(
        IntStream.range(0, first.length).mapToDouble(i -> distance(first[i], second[i])));
  }

  static double largest(DoubleStream values) {
    return values.max().orElseThrow();
  }
}
