package org.shellfill.strip.cpu;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * The limit's step (HHS 2018, Appendix G) along a row, with no tanh or power for each pixel.
 *
 * <p>Its flank is singular only at the corner. So the flank is cut into arcs that shrink towards
 * the corner, and on each a polynomial matches it to rounding, whatever s′ is. Immutable.
 */
final class StepRow {

  static final double RISE = 0.25;
  static final double FALL = 0.75;

  /** Within this of a corner, less than a pixel at any level, the data itself is asked. */
  private static final int NEAR_OCTAVE = -24;

  static final double NEAR = Math.scalb(1.0, NEAR_OCTAVE);

  /** A flank is 2<sup>-2</sup> long. */
  private static final int OCTAVES = -2 - NEAR_OCTAVE;

  private static final int ARCS_AN_OCTAVE = 4;

  private final Kernels kernels;
  private final RoughData data;
  private final Limit limit;
  private final int size;
  private final Arc[] arcs = new Arc[OCTAVES * ARCS_AN_OCTAVE];

  StepRow(ModelProblem problem, Kernels kernels) {
    this.kernels = kernels;
    data = problem.data();
    limit = problem.limit();
    size = problem.size();
    Arrays.setAll(arcs, index -> new Arc(index, data));
  }

  /**
   * The step times its height, from the distance to the corner: its sum with x would be rounded.
   */
  static double flank(double distance, RoughData data) {
    double rise = StrictMath.tanh(RoughData.STEEPNESS * distance);
    return data.stepHeight() * (1 - StrictMath.pow(rise, data.sPrime()));
  }

  /** The length of the arcs this far from a corner. */
  static double arcLength(double distance) {
    return Math.scalb(1.0, Math.getExponent(distance)) / ARCS_AN_OCTAVE;
  }

  /** The step times its height on these columns, if one look shows it to be constant there. */
  OptionalDouble constantOn(int row, int firstColumn, int length) {
    double first = limit.foot(firstColumn, row, size);
    double period = Math.floor(first - RISE);
    double from = first - period;
    double to = limit.foot(firstColumn + length - 1, row, size) - period;
    if (from >= RISE + NEAR && to <= FALL - NEAR) {
      return OptionalDouble.of(data.stepHeight());
    }
    boolean besideJump = data.sPrime() == 0 && from >= FALL + NEAR && to <= 1 + RISE - NEAR;
    return besideJump ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  /** Writes the step times its height. {@code out} must have room for the kernels' overrun. */
  void evaluate(int row, int firstColumn, double[] out, int length) {
    double spacing = limit instanceof Limit.Straight ? 1.0 / size : limit.foot(1, row, size);
    for (int done = 0; done < length; ) {
      double foot = limit.foot(firstColumn + done, row, size);
      done += writeRun(new Ramp(foot, spacing), new Slice(out, done), length - done);
    }
  }

  /** Writes as many pixels as one formula serves, and returns their number. */
  private int writeRun(Ramp feet, Slice out, int most) {
    double x = feet.start() - Math.floor(feet.start());
    double outside = Math.max(RISE - x, x - FALL);
    if (outside <= -NEAR) {
      int count = pixelsWithin(FALL - NEAR - x, feet, most);
      Arrays.fill(out.array(), out.offset(), out.offset() + count, data.stepHeight());
      return count;
    }
    if (outside >= NEAR) {
      Arc arc = arcAt(outside);
      double direction = x > FALL ? 1 : -1;
      int count = pixelsWithin(arc.radius + direction * (arc.centre - outside), feet, most);
      Ramp argument =
          new Ramp((outside - arc.centre) / arc.radius, direction * feet.step() / arc.radius);
      kernels.polynomial(arc.coefficients, argument, out, count);
      return count;
    }
    out.array()[out.offset()] = data.stepHeight() * data.step(feet.start());
    return 1;
  }

  private static int pixelsWithin(double distance, Ramp feet, int most) {
    return (int) Math.min(most, distance / feet.step() + 1);
  }

  private Arc arcAt(double outside) {
    int octave = Math.getExponent(outside);
    int part = (int) ((Math.scalb(outside, -octave) - 1) * ARCS_AN_OCTAVE);
    return arcs[Math.min((octave - NEAR_OCTAVE) * ARCS_AN_OCTAVE + part, arcs.length - 1)];
  }

  /** The flank at distance centre + t·radius from the corner, as a polynomial in t from −1 to 1. */
  private static final class Arc {
    final double centre;
    final double radius;
    final double[] coefficients;

    Arc(int index, RoughData data) {
      double octaveStart = Math.scalb(NEAR, index / ARCS_AN_OCTAVE);
      radius = arcLength(octaveStart) / 2;
      centre = octaveStart + (2 * (index % ARCS_AN_OCTAVE) + 1) * radius;
      double[] all = Chebyshev.interpolate(t -> flank(centre + t * radius, data));
      // Leading zeros are dropped, so that a jump's flat flank costs next to nothing.
      int count = new PolynomialFunction(all).degree() + 1;
      coefficients = Arrays.copyOf(all, count + count % 2);
    }
  }
}
