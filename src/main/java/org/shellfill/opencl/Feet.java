package org.shellfill.opencl;

import java.math.BigInteger;
import java.util.Arrays;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Precision;
import org.shellfill.strip.RoughData;

/**
 * A limit in the form that {@code errors.cl} reads. In each row, a pixel takes its value from
 * origin + x − lag·x; both numbers are in units of 2<sup>-64</sup>, whatever the precision.
 */
final class Feet {

  private final int terms;
  private final long[] originsAndLags;
  private final double[] tails;

  private Feet(int terms, int rows) {
    this.terms = terms;
    originsAndLags = new long[2 * rows];
    tails = new double[rows];
  }

  static Feet of(ModelProblem problem, Precision precision) {
    return problem.limit() instanceof Limit.Straight straight
        ? straight(problem, straight)
        : alongField(problem, precision);
  }

  /** After {@code level} doublings, all the columns of a row are in phase. */
  private static Feet straight(ModelProblem problem, Limit.Straight limit) {
    Feet feet = new Feet(problem.level(), problem.size());
    double scale = Math.pow(2, -problem.data().s() * feet.terms);
    for (int row = 1; row <= problem.size(); row++) {
      double shift = limit.shift(row);
      feet.originsAndLags[2 * (row - 1)] = phase(shift / problem.size());
      feet.tails[row - 1] =
          Double.isFinite(shift) ? scale * problem.data().weierstrass(shift) : Double.NaN;
    }
    return feet;
  }

  /** x / (1 + 2y²) = x − x·2y² / (1 + 2y²). After 64 doublings, every phase is zero. */
  private static Feet alongField(ModelProblem problem, Precision precision) {
    RoughData data = problem.data();
    double significantBits = 4 - Math.getExponent(precision.epsilon());
    int size = problem.size();
    Feet feet = new Feet((int) Math.min(Long.SIZE, Math.ceil(significantBits / data.s())), size);
    for (int row = 1; row <= size; row++) {
      long bend = 2L * row * row;
      feet.originsAndLags[2 * row - 1] =
          BigInteger.valueOf(bend)
              .shiftLeft(Long.SIZE)
              .divide(BigInteger.valueOf((long) size * size + bend))
              .longValue();
    }
    Arrays.fill(feet.tails, Math.pow(2, -data.s() * feet.terms) * data.weierstrass(0));
    return feet;
  }

  /** A number of turns modulo 1, in units of 2<sup>-64</sup>. */
  static long phase(double turns) {
    return (long) Math.scalb(turns - Math.rint(turns), Long.SIZE - 1) << 1;
  }

  /** How many terms of the Weierstrass sum vary along a row. */
  int terms() {
    return terms;
  }

  long[] originsAndLags() {
    return originsAndLags;
  }

  /** Each row's sum of the later terms. */
  double[] tails() {
    return tails;
  }
}
