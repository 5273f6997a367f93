package org.shellfill.strip.solver;

import java.util.Arrays;

/** The matrix that takes one sweep's error to the next, found by sweeping each unit vector. */
public final class IterationMatrix {

  private final double[][] entries;

  public IterationMatrix(RowSolver solver, ShellSystem system) {
    int width = system.width();
    entries = new double[width][width];
    double[] zero = new double[width];
    try (RowSolver.Prepared prepared = solver.prepare(system)) {
      for (int column = 0; column < width; column++) {
        double[] unit = new double[width];
        unit[column] = 1;
        double[] swept = prepared.solve(zero, unit, Stop.after(1)).values();
        for (int row = 0; row < width; row++) {
          entries[row][column] = swept[row];
        }
      }
    }
  }

  /** The largest absolute row sum (HHS 2018, eq. 32). */
  public double norm() {
    double largest = 0;
    for (double[] row : entries) {
      double sum = 0;
      for (double entry : row) {
        sum += Math.abs(entry);
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  /** The entries, row by row. */
  public double[][] entries() {
    return Arrays.stream(entries).map(double[]::clone).toArray(double[][]::new);
  }
}
