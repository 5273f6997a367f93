package org.shellfill.bench.solvers;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * A periodic shell of semi-implicit Guidefill. The solution is drawn first and the right-hand side
 * made from it, so the exact answer owes nothing to any solver.
 */
final class Problem {

  static final int RADIUS = 3;
  static final int MU = 100;

  /** Enough that loading the row and reading it back are a small part of the time. */
  static final int TIMED_SWEEPS = 100;

  static final int MAX_SWEEPS = 20_000;

  private static final long SEED = 2018;

  /** The right-hand side and a residual each round about eight times, on values below 1. */
  private static final int ROUNDINGS = 16;

  private final ShellSystem system;
  private final double[] exact;
  private final double[] zero;
  private final double[] rightHandSide;

  /** The weight on earlier rows, which is 1/‖ℒ⁻¹‖∞. */
  private final double leak;

  Problem(double degrees, int size) {
    system = system(degrees, size);
    leak = system.stencil().weightWhere(tap -> tap.dy() < 0);
    exact = new SplittableRandom(SEED).doubles(size).toArray();
    zero = new double[size];
    double diagonal = system.diagonal();
    rightHandSide = Arrays.stream(exact).map(value -> diagonal * value).toArray();
    for (Tap tap : system.couplings()) {
      for (int column = 0; column < size; column++) {
        rightHandSide[column] -= tap.weight() * exact[Math.floorMod(column + tap.dx(), size)];
      }
    }
  }

  static ShellSystem system(double degrees, int size) {
    Method method = Method.semiImplicitGuidefill(RADIUS, MU);
    return new ShellSystem(method.stencil(Angle.degrees(degrees)), size, Sides.PERIODIC);
  }

  ShellSystem system() {
    return system;
  }

  /** Stops at the residual that guarantees this error in every pixel. */
  Stop stopAt(double accuracy) {
    double scale = Arrays.stream(rightHandSide).map(Math::abs).max().orElseThrow();
    return new Stop(MAX_SWEEPS, accuracy * leak / scale);
  }

  Solution solve(RowSolver.Prepared solver, Stop stop) {
    return solver.solve(rightHandSide, zero, stop);
  }

  /** The largest error in any pixel; NaN if any value is. */
  double error(Solution answer) {
    double[] values = system.requireRow(answer.values());
    return IntStream.range(0, exact.length)
        .mapToDouble(column -> Math.abs(values[column] - exact[column]))
        .reduce(0, Math::max);
  }

  /** Why an answer to {@link #stopAt} must not be timed, if so. */
  Optional<Untimed> checkSolve(Solution answer, double accuracy, double epsilon) {
    if (answer.converged() || !Double.isFinite(error(answer))) {
      return checkError(answer, accuracy, epsilon);
    }
    String reason =
        "the error is %s after %s sweeps".formatted(Text.brief(error(answer)), answer.sweeps());
    return checkSweeps(answer, answer.sweeps(), epsilon)
        .or(() -> Optional.of(new Untimed(Cause.NOT_CONVERGED, reason)));
  }

  /**
   * Why the result of so many sweeps must not be timed, if so. The error starts below 1, and a
   * sweep at ω = 1 in any order multiplies it by at most the neighbours' share of the diagonal.
   */
  Optional<Untimed> checkSweeps(Solution answer, int sweeps, double epsilon) {
    if (answer.sweeps() != sweeps) {
      return wrong("it made %s sweeps, not %s".formatted(answer.sweeps(), sweeps));
    }
    return checkError(answer, Math.pow(1 - leak / system.diagonal(), sweeps), epsilon);
  }

  private Optional<Untimed> checkError(Solution answer, double bound, double epsilon) {
    double allowed = bound + ROUNDINGS * epsilon / leak;
    double error = error(answer);
    return error <= allowed
        ? Optional.empty()
        : wrong("the error is %s, above %s".formatted(Text.brief(error), Text.brief(allowed)));
  }

  private static Optional<Untimed> wrong(String reason) {
    return Optional.of(new Untimed(Cause.WRONG, reason));
  }
}
