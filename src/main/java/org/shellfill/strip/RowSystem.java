package org.shellfill.strip;

import java.util.List;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.solver.Sides;

/** The linear system of one row (HHS 2018, eq. 16 and 30), factored for exact solution. */
final class RowSystem {

  private final int width;
  private final AveragingSystem system;

  private RowSystem(int width, AveragingSystem system) {
    this.width = width;
    this.system = system;
  }

  /** The system in which column i has the i-th stencil. */
  static RowSystem of(List<Stencil> stencils, Sides sides) {
    int width = stencils.size();
    int reach = stencils.stream().mapToInt(Stencil::reach).max().orElseThrow();
    AveragingSystem.Builder builder = new AveragingSystem.Builder(width, 2 * reach);
    for (int column = 0; column < width; column++) {
      for (Tap tap : stencils.get(column).taps()) {
        int neighbour = Math.floorMod(column + tap.dx(), width);
        if (tap.dy() == 0 && (sides == Sides.PERIODIC || neighbour == column + tap.dx())) {
          builder.couple(fold(column, width), fold(neighbour, width), tap.weight());
        } else {
          builder.leak(fold(column, width), tap.weight());
        }
      }
    }
    return new RowSystem(width, builder.factor());
  }

  double[] solve(double[] rightHandSide) {
    double[] folded = new double[width];
    for (int column = 0; column < width; column++) {
      folded[fold(column, width)] = rightHandSide[column];
    }
    system.solveInPlace(folded);
    double[] solution = new double[width];
    for (int column = 0; column < width; column++) {
      solution[column] = folded[fold(column, width)];
    }
    return solution;
  }

  /** Numbering the ring 0, N−1, 1, N−2, … turns its cyclic band into a plain one, twice as wide. */
  private static int fold(int column, int width) {
    return 2 * column < width ? 2 * column : 2 * (width - column) - 1;
  }
}
