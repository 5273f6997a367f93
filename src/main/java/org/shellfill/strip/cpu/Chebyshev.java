package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.COEFFICIENTS;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/** Interpolation at Chebyshev's extreme points. */
final class Chebyshev {

  private static final double[] NODES =
      IntStream.range(0, COEFFICIENTS)
          .mapToDouble(node -> -StrictMath.cos(Math.PI * node / (COEFFICIENTS - 1)))
          .toArray();

  private Chebyshev() {}

  /** The coefficients, by rising power, of the polynomial that follows a function from −1 to 1. */
  static double[] interpolate(DoubleUnaryOperator function) {
    double[] values = Arrays.stream(NODES).map(function).toArray();
    return new DividedDifferenceInterpolator().interpolate(NODES, values).getCoefficients();
  }
}
