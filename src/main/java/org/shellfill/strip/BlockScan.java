package org.shellfill.strip;

import static org.shellfill.strip.ScanTree.BLOCK;

import java.util.Arrays;
import java.util.List;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Solution;

/**
 * A direct solver that runs in parallel: our answer to HHS 2018, section 10, question 2.
 *
 * <p>For each one-way factor of the row, blocks are swept from zero, a scan over a tree finds the
 * state in which each truly starts, and that state's effect is added. Work grows as the width and
 * depth as its logarithm, at any angle. It ignores the guess and reports no sweeps.
 *
 * @param threads the most to use, from the common pool; the bits are the same for any number
 */
public record BlockScan(int threads) implements RowSolver {

  /**
   * What a solve took, in updates: weighted sums of about as many values as the stencil reaches.
   *
   * @param work all of them
   * @param depth the longest chain in which each waits for the one before
   */
  public record Cost(long work, long depth) {

    static final Cost NONE = new Cost(0, 0);

    Cost beside(Cost other) {
      return new Cost(work + other.work, Math.max(depth, other.depth));
    }

    Cost then(Cost other) {
      return new Cost(work + other.work, depth + other.depth);
    }
  }

  public BlockScan {
    if (threads < 1) {
      throw new IllegalArgumentException("the threads must be 1 or more, not " + threads);
    }
  }

  @Override
  public Prepared prepare(ShellSystem system) {
    Solver solver = new Solver(new ScanPlan(system), new Stages(threads));
    return (rightHandSide, guess, stop) -> {
      double[] values = solver.solve(system.requireRow(rightHandSide));
      return new Solution(values, 0, system.residual(rightHandSide, values), stop);
    };
  }

  /** Solves the system once, and counts. Preparing, scaling and the residual are left out. */
  public Cost cost(ShellSystem system) {
    Stages stages = new Stages(threads);
    new Solver(new ScanPlan(system), stages).solve(new double[system.width()]);
    return stages.total();
  }

  private static final class Solver {
    private final double scale;
    private final List<HostScan> scans;
    private final double[][] corner;
    private final Stages stages;

    Solver(ScanPlan plan, Stages stages) {
      this.stages = stages;
      scale = plan.scale();
      scans = plan.trees().stream().map(tree -> new HostScan(tree, stages)).toList();
      corner = plan.corner();
    }

    double[] solve(double[] rightHandSide) {
      double[] row = new double[rightHandSide.length];
      for (int column = 0; column < row.length; column++) {
        row[column] = scale * rightHandSide[column];
      }
      scans.forEach(scan -> scan.run(row));
      if (corner.length > 0) {
        double[] head = Arrays.copyOf(row, corner.length);
        stages.run((row.length - 1) / BLOCK + 1, block -> addCorner(row, head, block * BLOCK));
      }
      return row;
    }

    private Cost addCorner(double[] row, double[] head, int start) {
      int end = Math.min(row.length, start + BLOCK);
      for (int j = 0; j < head.length; j++) {
        for (int column = start; column < end; column++) {
          row[column] += head[j] * corner[j][column];
        }
      }
      return new Cost(end - start, 1);
    }
  }
}
