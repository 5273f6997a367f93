package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.solver.Direction;
import org.shellfill.strip.solver.IterationMatrix;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Sor;
import org.shellfill.theory.SorMatrix;

/** Two places where HHS 2018, section 6.2 is off. Their set-ups do not follow the parameters. */
final class Errata implements Experiment {

  private static final double REMARK_BOUND = 0.06;
  private static final int LEAST_RADIUS_WITHIN_BOUND = 3;
  private static final int MOST_RADIUS = 5;
  private static final int WIDTH = 64;

  /** At so small a μ, a row couples both ways, and U is not zero. */
  private static final Guide SOFT = new Guide(3, 2, 25);

  private static final double OMEGA = 0.5;

  private record Reading(Guide guide, double norm) {}

  private final ClaimSpec remark;
  private final ClaimSpec remarkFromThree;
  private final ClaimSpec printedMatrix;
  private final Sweep<Guide, Double> norms;
  private final Sweep<Guide, double[][]> matrix;

  Errata(ExperimentFile file) {
    remark = file.claim("remark-9");
    remarkFromThree = file.claim("remark-9-from-radius-3");
    printedMatrix = file.claim("printed-sor-matrix");
    List<Guide> guides = new ArrayList<>();
    for (int radius = 1; radius <= MOST_RADIUS; radius++) {
      for (int degrees = 1; degrees <= 90; degrees++) {
        guides.add(new Guide(radius, 100, degrees));
      }
    }
    norms =
        Sweep.of("sor-norm", guides, Double.class, (Guide guide) -> atOmegaStar(guide).norm())
            .withCost(guide -> 10.0 * WIDTH * WIDTH);
    matrix = Sweep.of("sor-matrix", List.of(SOFT), double[][].class, (Guide soft) -> damped(soft));
  }

  private static IterationMatrix atOmegaStar(Guide guide) {
    ShellSystem system = guide.system(WIDTH, Sides.DIRICHLET);
    return new IterationMatrix(Solver.SOR.onHost(system, system.diagonal()), system);
  }

  private static double[][] damped(Guide guide) {
    RowSolver solver = new Sor(OMEGA, Direction.LEFT_TO_RIGHT);
    return new IterationMatrix(solver, guide.system(WIDTH, Sides.DIRICHLET)).entries();
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(norms, matrix);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        norms.points().stream().map(at -> new Reading(at, measurements.of(norms, at))).toList();
    Table table =
        Table.from(readings)
            .named("sor-radii")
            .titled("SOR's norm at ω*, by radius")
            .integer("radius", at -> at.guide().radius())
            .real("angle_deg", at -> at.guide().degrees())
            .real("assembled", Reading::norm)
            .real("closed_form", at -> at.guide().norms().sor())
            .real("remark_9", at -> REMARK_BOUND)
            .build();
    double predicted = Rows.largest(readings.stream().mapToDouble(at -> at.guide().norms().sor()));
    List<Claim> claims =
        List.of(
            remark
                .expecting(predicted)
                .atMost(REMARK_BOUND, peak(readings, 1))
                .withNote(String.format(Locale.ROOT, "at r = 2 it is %.4f", peak(readings, 2))),
            remarkFromThree.atMost(REMARK_BOUND, peak(readings, LEAST_RADIUS_WITHIN_BOUND)),
            judgeMatrix(measurements.of(matrix, SOFT)));
    return new Findings(List.of(table), List.of(figure(table)), claims);
  }

  private static double peak(List<Reading> readings, int leastRadius) {
    return Rows.largest(
        readings.stream()
            .filter(at -> at.guide().radius() >= leastRadius)
            .mapToDouble(Reading::norm));
  }

  private Claim judgeMatrix(double[][] assembled) {
    SorMatrix formula = new SorMatrix(SOFT.stencil(), WIDTH, OMEGA);
    double[][] printed = formula.asPrinted();
    double fromStandard = Rows.distance(assembled, formula.standard());
    return printedMatrix
        .expecting(Rows.distance(formula.standard(), printed))
        .near(0, Rows.distance(assembled, printed))
        .withNote(
            String.format(Locale.ROOT, "with the ω, no entry differs by over %.1e", fromStandard));
  }

  private static Figure figure(Table table) {
    Plot plot =
        Plot.of(
            "SOR at ω*, μ = 100",
            Axis.linear("guide θ (degrees)").range(0, 90).tickStep(15),
            Axis.linear("∞-norm of the iteration matrix"));
    for (int radius = 1; radius <= MOST_RADIUS; radius++) {
      Selection rows = table.where("radius", radius);
      plot =
          plot.with(
              Series.marks("r = " + radius, rows, "angle_deg", "assembled")
                  .coloured(Colour.nth(radius - 1)),
              Series.line("Corollary 1", rows, "angle_deg", "closed_form"));
    }
    return Figure.named("sor-radii")
        .titled("Remark 9's bound holds from radius 3")
        .captioned("Marks are assembled matrices. Guides beyond 90° mirror these.")
        .with(
            plot.with(
                Series.dashed("Remark 9", table.where("radius", 1), "angle_deg", "remark_9")));
  }
}
