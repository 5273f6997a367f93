package org.shellfill.experiment.scene;

import java.util.SplittableRandom;

/** What textures are made of. */
public final class Ripples {

  private Ripples() {}

  /** A smooth wave of period 1, from −1 to 1. */
  public static double wave(double phase) {
    return 2 * ease(2 * Math.abs(phase - Math.rint(phase))) - 1;
  }

  /** Smooth noise from −1 to 1, through independent values at whole coordinates. */
  public static double noise(double x, double y) {
    long column = (long) Math.floor(x);
    long row = (long) Math.floor(y);
    double across = ease(x - Math.floor(x));
    return mix(
        mix(knot(column, row), knot(column + 1, row), across),
        mix(knot(column, row + 1), knot(column + 1, row + 1), across),
        ease(y - Math.floor(y)));
  }

  private static double knot(long column, long row) {
    return 2 * new SplittableRandom((column << 32) + row).nextDouble() - 1;
  }

  private static double ease(double share) {
    return share * share * (3 - 2 * share);
  }

  private static double mix(double from, double to, double share) {
    return from + share * (to - from);
  }
}
