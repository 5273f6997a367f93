package org.shellfill.experiment.parallel;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/** A system whose solution is drawn first, as noise in [0, 1), and so owes nothing to a solver. */
final class KnownAnswer {

  private final ShellSystem system;
  private final double[] exact;
  private final double[] rightHandSide;

  KnownAnswer(ShellSystem system) {
    this.system = system;
    int width = system.width();
    exact = new Random(2018).doubles(width).toArray();
    double diagonal = system.diagonal();
    rightHandSide = Arrays.stream(exact).map(value -> diagonal * value).toArray();
    for (Tap tap : system.couplings()) {
      for (int column = 0; column < width; column++) {
        int source = Math.floorMod(column + tap.dx(), width);
        if (system.sides() == Sides.PERIODIC || source == column + tap.dx()) {
          rightHandSide[column] -= tap.weight() * exact[source];
        }
      }
    }
  }

  /** The weight on earlier rows. Its reciprocal bounds ‖ℒ⁻¹‖∞. */
  double leak() {
    return system.stencil().weightWhere(tap -> tap.dy() < 0);
  }

  /** Starts from zero, and stops at the residual that guarantees this error in every pixel. */
  Solution solve(RowSolver solver, double accuracy, int maxSweeps) {
    double scale = Arrays.stream(rightHandSide).map(Math::abs).max().orElseThrow();
    try (RowSolver.Prepared prepared = solver.prepare(system)) {
      return prepared.solve(rightHandSide, new Stop(maxSweeps, accuracy * leak() / scale));
    }
  }

  Solution solveDirectly(RowSolver solver) {
    return solve(solver, 0, 0);
  }

  /** The largest error in any pixel; NaN if any value is. */
  double error(Solution solution) {
    return IntStream.range(0, exact.length)
        .mapToDouble(column -> Math.abs(solution.values()[column] - exact[column]))
        .reduce(0, Math::max);
  }
}
