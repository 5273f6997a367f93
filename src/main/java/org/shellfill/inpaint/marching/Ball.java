package org.shellfill.inpaint.marching;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The points of a lattice ball other than its centre, numbered in raster order. */
final class Ball {

  private final int[] xs;
  private final int[] ys;
  private final double[] inverseLengths;

  Ball(int squaredRadius) {
    int reach = (int) Math.sqrt(squaredRadius);
    IntStream.Builder columns = IntStream.builder();
    IntStream.Builder rows = IntStream.builder();
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        if (x * x + y * y <= squaredRadius && (x != 0 || y != 0)) {
          columns.add(x);
          rows.add(y);
        }
      }
    }
    xs = columns.build().toArray();
    ys = rows.build().toArray();
    inverseLengths = new double[xs.length];
    Arrays.setAll(inverseLengths, at -> 1 / Math.sqrt(xs[at] * xs[at] + ys[at] * ys[at]));
  }

  int size() {
    return xs.length;
  }

  int x(int point) {
    return xs[point];
  }

  int y(int point) {
    return ys[point];
  }

  double inverseLength(int point) {
    return inverseLengths[point];
  }
}
