package org.shellfill.experiment.parallel;

import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;
import org.shellfill.strip.BlockScan;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ScheduledJacobi;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sor;

/** The solvers whose costs are counted, each at its best, with its colour in every figure. */
enum Solver {
  JACOBI("Jacobi", Colour.ORANGE),
  SCHEDULED_JACOBI("Scheduled Jacobi", Colour.PURPLE),
  SOR("SOR", Colour.BLUE),
  SCAN("Block scan", Colour.VERMILION);

  final String label;
  final Colour colour;

  Solver(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  RowSolver of(ShellSystem system) {
    return switch (this) {
      case JACOBI -> new DampedJacobi(1);
      case SCHEDULED_JACOBI -> new ScheduledJacobi();
      case SOR -> new Sor(1, system.downwind());
      case SCAN -> new BlockScan(1);
    };
  }

  /** A sweep updates every pixel: Jacobi's all at once, and SOR's in turn if they are coupled. */
  BlockScan.Cost cost(ShellSystem system, int sweeps) {
    long work = (long) sweeps * system.width();
    return switch (this) {
      case JACOBI, SCHEDULED_JACOBI -> new BlockScan.Cost(work, sweeps);
      case SOR -> new BlockScan.Cost(work, system.couplings().isEmpty() ? sweeps : work);
      case SCAN -> new BlockScan(1).cost(system);
    };
  }

  String id() {
    return Names.of(this);
  }
}
