package org.shellfill.strip.solver;

/** All of a stationary iteration in Java's memory but its sweep. */
abstract class HostIteration implements RowSolver.Prepared, Stop.Iteration {

  /** The current iterate, with its margins up to date between sweeps. */
  PaddedRow row;

  /** gain·f, laid out like the row's cells. */
  final double[] forcing;

  private final ShellSystem system;
  private final double gain;
  private final Residual residual;
  private double[] rightHandSide = {};

  HostIteration(ShellSystem system, double gain) {
    this.system = system;
    this.gain = gain;
    row = new PaddedRow(system);
    forcing = new double[row.cells.length];
    residual = new Residual(system);
  }

  @Override
  public final Solution solve(double[] rightHandSide, double[] guess, Stop stop) {
    this.rightHandSide = system.requireRow(rightHandSide);
    row.load(system.requireRow(guess));
    for (int column = 0; column < row.width; column++) {
      forcing[row.margin + column] = gain * rightHandSide[column];
    }
    return stop.run(this, rightHandSide);
  }

  @Override
  public final double absoluteResidual() {
    return residual.of(rightHandSide, row);
  }

  @Override
  public final double[] values() {
    return row.values();
  }
}
