package org.shellfill.strip;

import java.util.Collections;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * Banded elimination, accurate to rounding at any angle: the solution that iterations are compared
 * with. It ignores the guess and makes no sweeps.
 */
public record ExactSolver() implements RowSolver {

  /** The solution of a single system. */
  public static double[] solve(ShellSystem system, double[] rightHandSide) {
    return new ExactSolver().prepare(system).solve(rightHandSide, Stop.after(0)).values();
  }

  @Override
  public Prepared prepare(ShellSystem system) {
    RowSystem factored =
        RowSystem.of(Collections.nCopies(system.width(), system.stencil()), system.sides());
    return (rightHandSide, guess, stop) -> {
      double[] values = factored.solve(system.requireRow(rightHandSide));
      return new Solution(values, 0, system.residual(rightHandSide, values), stop);
    };
  }
}
