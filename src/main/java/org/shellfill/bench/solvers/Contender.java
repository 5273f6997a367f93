package org.shellfill.bench.solvers;

import java.util.Arrays;
import java.util.List;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.data.Colour;
import org.shellfill.strip.BlockScan;
import org.shellfill.strip.Precision;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ScheduledJacobi;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sor;

/** The solvers compared, each at its best: ω = 1, and SOR downwind (HHS 2018, Proposition 3). */
enum Contender {
  JACOBI("jacobi", Colour.ORANGE),
  JACOBI_OPENCL("jacobi-opencl", Colour.GREEN),
  SOR("sor", Colour.BLUE),
  SCHEDULED_JACOBI("scheduled-jacobi", Colour.PURPLE),
  SCAN("scan", Colour.VERMILION),
  SCAN_OPENCL("scan-opencl", Colour.SKY_BLUE);

  private final String label;
  private final Colour colour;

  Contender(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  static Contender named(String name) {
    List<String> labels = Arrays.stream(values()).map(Contender::label).toList();
    if (!labels.contains(name)) {
      throw new BadInputException(
          "unknown solver '" + name + "'; name one of " + String.join(", ", labels));
    }
    return values()[labels.indexOf(name)];
  }

  String label() {
    return label;
  }

  Colour colour() {
    return colour;
  }

  boolean needsOpenCl() {
    return this == JACOBI_OPENCL || this == SCAN_OPENCL;
  }

  /**
   * A scan makes no sweeps, and those of a schedule are Jacobi's, without its bound on the error.
   */
  boolean takes(Task task) {
    return task.accuracy().isPresent() || this == JACOBI || this == JACOBI_OPENCL || this == SOR;
  }

  Precision precision(LazyDevice device) {
    return needsOpenCl() ? device.backend().description().precision() : Precision.DOUBLE;
  }

  RowSolver.Prepared prepare(ShellSystem system, LazyDevice device) {
    return switch (this) {
      case JACOBI -> new DampedJacobi(1).prepare(system);
      case JACOBI_OPENCL -> device.backend().jacobi(1).prepare(system);
      case SOR -> new Sor(1, system.downwind()).prepare(system);
      case SCHEDULED_JACOBI -> new ScheduledJacobi().prepare(system);
      case SCAN -> new BlockScan(Runtime.getRuntime().availableProcessors()).prepare(system);
      case SCAN_OPENCL -> device.backend().scan().prepare(system);
    };
  }
}
