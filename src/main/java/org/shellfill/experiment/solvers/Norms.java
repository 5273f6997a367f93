package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.solver.IterationMatrix;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.theory.LineMass;

/** The norms of the assembled iteration matrices against ω (HHS 2018, Proposition 1). */
final class Norms implements Experiment {

  private static final int MOST_CURVES = 4;

  private record Point(Guide guide, int width, Solver solver, double omega) {

    double measure() {
      ShellSystem system = guide.system(width, Sides.DIRICHLET);
      return new IterationMatrix(solver.onHost(system, omega), system).norm();
    }

    boolean hasClosedForm() {
      return solver == Solver.JACOBI || omega <= 1;
    }

    double closedForm() {
      if (!hasClosedForm()) {
        return Double.NaN;
      }
      LineMass mass = guide.limit();
      return solver == Solver.JACOBI ? mass.jacobiNorm(omega) : mass.sorNorm(omega);
    }

    /** SOR's closed form sums a geometric series, of which a finite row may lack this much. */
    double truncation() {
      int terms = width / guide.radius();
      double ratio = omega * guide.limit().coupling();
      return solver == Solver.JACOBI ? 0 : closedForm() * StrictMath.pow(ratio, terms);
    }
  }

  private record Reading(Point point, double norm) {

    double miss() {
      double excess = norm - point.closedForm();
      return Math.max(0, Math.max(excess, -excess - point.truncation()));
    }
  }

  private final ClaimSpec closedForm;
  private final ClaimSpec optimum;
  private final List<Guide> guides;
  private final Sweep<Point, Double> norms;

  Norms(ExperimentFile file, Parameters parameters) {
    closedForm = file.claim("closed-form");
    optimum = file.claim("optimal-omega");
    guides = parameters.guides(parameters.matrixAngles());
    List<Point> points = new ArrayList<>();
    for (Solver solver : Solver.ANALYSED) {
      for (Guide guide : guides) {
        double omegaStar = guide.system(parameters.matrixSize(), Sides.DIRICHLET).diagonal();
        Stream.concat(parameters.omegas().values().stream(), Stream.of(1.0, omegaStar))
            .distinct()
            .sorted()
            .forEach(omega -> points.add(new Point(guide, parameters.matrixSize(), solver, omega)));
      }
    }
    norms =
        Sweep.of("iteration-norm", points, Double.class, (Point point) -> point.measure())
            .withCost(point -> 10.0 * point.width() * point.width());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(norms);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        norms.points().stream().map(at -> new Reading(at, measurements.of(norms, at))).toList();
    Table table =
        Table.from(readings)
            .named("norms")
            .titled("∞-norms of the iteration matrices")
            .text("solver", at -> at.point().solver().id())
            .real("angle_deg", at -> at.point().guide().degrees())
            .real("omega", at -> at.point().omega())
            .real("assembled", Reading::norm)
            .real("closed_form", at -> at.point().closedForm())
            .build();
    List<Claim> claims = new ArrayList<>();
    Solver.ANALYSED.forEach(solver -> claims.add(judgeClosedForm(solver, readings)));
    claims.add(judgeOptimum(readings));
    Figure figure =
        Figure.named("norms")
            .titled("Norm of the iteration matrix against the relaxation")
            .captioned(
                "Marks are matrices assembled by sweeping each unit vector. Lines are HHS 2018,"
                    + " Proposition 1, which takes μ → ∞ and for SOR ends at ω = 1.")
            .columns(2)
            .with(guides.stream().limit(MOST_CURVES).map(guide -> plot(guide, table)).toList());
    return new Findings(List.of(table), List.of(figure), claims);
  }

  private Claim judgeClosedForm(Solver solver, List<Reading> readings) {
    ClaimSpec spec = closedForm.forCase(solver.id());
    if (!guides.get(0).hasSettled()) {
      return spec.skipped(Guide.UNSETTLED);
    }
    DoubleStream misses =
        readings.stream()
            .filter(at -> at.point().solver() == solver && at.point().hasClosedForm())
            .mapToDouble(Reading::miss);
    return spec.near(0, Rows.largest(misses)).withNote("largest miss, over the angles and ω");
  }

  private Claim judgeOptimum(List<Reading> readings) {
    if (!guides.get(0).hasSettled()) {
      return optimum.skipped(Guide.UNSETTLED);
    }
    DoubleStream gains =
        readings.stream()
            .filter(at -> at.point().omega() == 1)
            .mapToDouble(one -> one.norm() - leastNorm(one.point(), readings));
    return optimum.near(0, Rows.largest(gains)).withNote("the most that another ω lowers a norm");
  }

  private static double leastNorm(Point like, List<Reading> readings) {
    return readings.stream()
        .filter(
            at -> at.point().solver() == like.solver() && at.point().guide().equals(like.guide()))
        .mapToDouble(Reading::norm)
        .min()
        .orElseThrow();
  }

  private static Plot plot(Guide guide, Table table) {
    Plot plot =
        Plot.of(
            "θ = " + Numbers.show(guide.degrees()) + "°",
            Axis.linear("relaxation ω").range(0, 2),
            Axis.linear("∞-norm").range(0, 2));
    for (Solver solver : Solver.ANALYSED) {
      Selection rows = table.where("solver", solver.id()).where("angle_deg", guide.degrees());
      plot =
          plot.with(
              Series.line("Proposition 1", rows, "omega", "closed_form"),
              Series.marks(solver.label, rows, "omega", "assembled").coloured(solver.colour));
    }
    return plot;
  }
}
