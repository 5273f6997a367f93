package org.shellfill.experiment.solvers;

import java.util.List;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sor;
import org.shellfill.theory.IterationNorms;

/** The iterations that are compared, each with its colour in every figure. */
enum Solver {
  JACOBI("Jacobi", Colour.ORANGE),
  SOR("SOR", Colour.BLUE),
  SOR_UPWIND("SOR, upwind", Colour.PURPLE);

  /** Those that Proposition 1 is about. */
  static final List<Solver> ANALYSED = List.of(JACOBI, SOR);

  final String label;
  final Colour colour;

  Solver(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  RowSolver onHost(ShellSystem system, double omega) {
    return switch (this) {
      case JACOBI -> new DampedJacobi(omega);
      case SOR -> new Sor(omega, system.downwind());
      case SOR_UPWIND -> new Sor(omega, system.downwind().reversed());
    };
  }

  /** Prepared at ω*, with Jacobi on the back end. */
  RowSolver.Prepared prepare(ShellSystem system, StripBackend backend) {
    double omega = system.diagonal();
    return (this == JACOBI ? backend.jacobi(omega) : onHost(system, omega)).prepare(system);
  }

  double normOf(IterationNorms norms) {
    return this == JACOBI ? norms.jacobi() : norms.sor();
  }

  String id() {
    return Names.of(this);
  }
}
