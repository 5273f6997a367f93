package org.shellfill.strip;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;

/**
 * All that a {@link BlockScan} works out once for a system, whatever device then runs it.
 *
 * <p>A periodic ℒ is the product of its {@linkplain FactoredStencil one-way factors}. So is a
 * Dirichlet one, but for a small corner at the left end if it couples both ways. The Woodbury
 * identity makes up for that with multiples of a few fixed rows.
 */
public final class ScanPlan {

  private final double scale;
  private final List<ScanTree> trees;
  private final double[][] corner;

  public ScanPlan(ShellSystem system) {
    scale = 1 / system.stencil().weightWhere(tap -> tap.dy() < 0);
    trees =
        FactoredStencil.of(system.stencil()).sweeps().stream()
            .map(recurrence -> new ScanTree(recurrence, system.width(), system.sides()))
            .toList();
    boolean hasCorner = system.sides() == Sides.DIRICHLET && trees.size() == 2;
    corner = hasCorner ? woodbury(trees, system.width()) : new double[0][];
  }

  /** What the right-hand side is multiplied by before the first recurrence. */
  public double scale() {
    return scale;
  }

  /** The recurrences to run, in order: none, one or two. */
  public List<ScanTree> trees() {
    return trees;
  }

  /** After the recurrences, row j times the value in column j is added, for all j at once. */
  public double[][] corner() {
    return Arrays.stream(corner).map(double[]::clone).toArray(double[][]::new);
  }

  /** With ℒ = AB + H and Y = (AB)⁻¹H, the columns of −Y(I + the top of Y)⁻¹. */
  private static double[][] woodbury(List<ScanTree> trees, int width) {
    Recurrence first = trees.get(0).recurrence();
    Recurrence second = trees.get(1).recurrence();
    double[] a = first.feedback();
    double[] b = second.feedback();
    double[][] columns = new double[b.length][width];
    for (int j = 0; j < b.length; j++) {
      for (int i = 0; i < a.length; i++) {
        for (int k = 0; i + k < a.length && j + k < b.length; k++) {
          columns[j][i] += a[i + k] / first.gain() * b[j + k] / second.gain();
        }
      }
      for (ScanTree tree : trees) {
        new HostScan(tree, new Stages(1)).run(columns[j]);
      }
    }
    RealMatrix y = MatrixUtils.createRealMatrix(columns);
    RealMatrix top = y.getSubMatrix(0, b.length - 1, 0, b.length - 1);
    RealMatrix capacitance = MatrixUtils.createRealIdentityMatrix(b.length).add(top);
    RealMatrix rows = MatrixUtils.inverse(capacitance).scalarMultiply(-1).multiply(y);
    return ScanTree.flushed(rows.getData());
  }
}
