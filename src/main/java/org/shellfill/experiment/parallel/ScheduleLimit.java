package org.shellfill.experiment.parallel;

import java.util.Arrays;
import java.util.List;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Stop;

/** How much faster than Jacobi the schedule is on its worst error, where a row couples one way. */
final class ScheduleLimit implements Experiment {

  private static final int SWEEPS = 256;

  /** A norm below this may have lost entries to underflow. */
  private static final double SMALLEST_NORM = 1e-200;

  /** The ∞-norms of the matrices of {@link #SWEEPS} sweeps. */
  private record Norms(double jacobi, double scheduled) {

    double speedUp() {
      return StrictMath.log(scheduled) / StrictMath.log(jacobi);
    }
  }

  private record Reading(Shell shell, Norms norms) {}

  private final ClaimSpec limit;
  private final int radius;
  private final Sweep<Shell, Norms> norms;

  ScheduleLimit(ExperimentFile file, Parameters parameters) {
    limit = file.claim("schedule-limit");
    radius = parameters.radius();
    norms =
        Sweep.of("schedule-norm", parameters.guides(), Norms.class, (Shell at) -> measure(at))
            .withCost(shell -> 1e7);
  }

  private static Norms measure(Shell shell) {
    ShellSystem system = shell.system((SWEEPS + 1) * shell.radius(), Sides.PERIODIC);
    return new Norms(norm(Solver.JACOBI, system), norm(Solver.SCHEDULED_JACOBI, system));
  }

  /** The matrix is circulant, so one column has the entries of every row. */
  private static double norm(Solver solver, ShellSystem system) {
    double[] impulse = new double[system.width()];
    impulse[0] = 1;
    try (RowSolver.Prepared prepared = solver.of(system).prepare(system)) {
      double[] zero = new double[impulse.length];
      double[] column = prepared.solve(zero, impulse, Stop.after(SWEEPS)).values();
      return Arrays.stream(column).map(Math::abs).sum();
    }
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(norms);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        norms.points().stream()
            .filter(at -> FactoredStencil.of(at.stencil()).sweeps().size() == 1)
            .map(at -> new Reading(at, measurements.of(norms, at)))
            .filter(at -> Math.min(at.norms().jacobi(), at.norms().scheduled()) > SMALLEST_NORM)
            .toList();
    if (readings.isEmpty()) {
      Claim skipped = limit.skipped("no guide gives a row that couples one way and is slow");
      return new Findings(List.of(), List.of(), List.of(skipped));
    }
    Table table =
        Table.from(readings)
            .named("schedule")
            .titled("∞-norms of 256 sweeps")
            .real("angle_deg", at -> at.shell().degrees())
            .real("jacobi", at -> at.norms().jacobi())
            .real("scheduled_jacobi", at -> at.norms().scheduled())
            .real("speed_up", at -> at.norms().speedUp())
            .build();
    double best = readings.stream().mapToDouble(at -> at.norms().speedUp()).max().orElseThrow();
    return new Findings(List.of(table), List.of(), List.of(limit.atMost(radius, best)));
  }
}
