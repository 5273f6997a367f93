package org.shellfill.strip.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.shellfill.stencil.Tap;

/**
 * Relaxations that are the reciprocals of the Chebyshev nodes of an interval. For a real spectrum
 * the best interval is the spectrum itself. Ours is a curve in the complex plane, so we search for
 * the interval whose cycle damps the worst point of the curve most.
 *
 * <p>The curve is the symbol of D⁻¹ℒ: the spectrum of a periodic row. It also governs a long
 * Dirichlet row, which is far from normal, and whose eigenvalues mislead.
 */
final class ChebyshevCycle {

  /** The nodes in an order in which a large ω is followed by a small one, to contain rounding. */
  private static final int[] NODES = {0, 7, 3, 4, 1, 6, 2, 5};

  private static final int SAMPLES = 1024;
  private static final double SETTLED = 1e-3;

  private final double[] real = new double[SAMPLES + 1];
  private final double[] imaginary = new double[SAMPLES + 1];

  ChebyshevCycle(ShellSystem system) {
    Arrays.fill(real, 1);
    for (Tap tap : system.couplings()) {
      double share = tap.weight() / system.diagonal();
      for (int sample = 0; sample <= SAMPLES; sample++) {
        // Crowded at the long waves, which are damped least.
        double phase = tap.dx() * Math.PI * sample * sample / (SAMPLES * SAMPLES);
        real[sample] -= share * StrictMath.cos(phase);
        imaginary[sample] -= share * StrictMath.sin(phase);
      }
    }
  }

  /** One search starts from plain Jacobi, so that the cycle found damps at least as well. */
  double[] omegas() {
    double[] jacobi = {1, 1};
    double[] extent = {real[0], Arrays.stream(real).max().orElseThrow()};
    return relaxations(
        Stream.of(jacobi, extent)
            .map(this::search)
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow()
            .getPoint());
  }

  private PointValuePair search(double[] start) {
    return new SimplexOptimizer(new SimplePointChecker<>(SETTLED, SETTLED * SETTLED))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(this::worstSquaredGain),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(2, 0.1));
  }

  private double worstSquaredGain(double[] interval) {
    if (Math.min(interval[0], interval[1]) <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] omegas = relaxations(interval);
    double worst = 0;
    for (int sample = 0; sample <= SAMPLES; sample++) {
      double gain = 1;
      for (double omega : omegas) {
        double x = 1 - omega * real[sample];
        double y = omega * imaginary[sample];
        gain *= x * x + y * y;
      }
      worst = Math.max(worst, gain);
    }
    return worst;
  }

  private static double[] relaxations(double[] interval) {
    double centre = (interval[0] + interval[1]) / 2;
    double half = Math.abs(interval[1] - interval[0]) / 2;
    return Arrays.stream(NODES)
        .mapToDouble(k -> 1 / (centre + half * StrictMath.cos(Math.PI * (k + 0.5) / NODES.length)))
        .toArray();
  }
}
