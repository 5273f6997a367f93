package org.shellfill.experiment.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Sor;
import org.shellfill.strip.solver.Stop;
import org.shellfill.theory.IterationNorms;

/** SOR at ω*, downwind, on the semi-implicit extensions of other methods and at small μ. */
final class OtherStencils implements Experiment {

  private static final int WIDTH = 1024;
  private static final int MAX_SWEEPS = 1000;
  private static final double FAST_NORM = 0.5;
  private static final double STALLED_NORM = 0.99;

  private record Point(Shell shell, double accuracy) {

    Speed measure() {
      ShellSystem system = shell.system(WIDTH, Sides.DIRICHLET);
      RowSolver sor = new Sor(system.diagonal(), system.downwind());
      // The iteration matrix is non-negative, so it attains its norm on a row of ones.
      double[] ones = new double[WIDTH];
      Arrays.fill(ones, 1);
      double[] swept = sor.prepare(system).solve(new double[WIDTH], ones, Stop.after(1)).values();
      Solution solution = new KnownAnswer(system).solve(sor, accuracy, MAX_SWEEPS);
      double norm = Arrays.stream(swept).max().orElseThrow();
      return new Speed(norm, solution.sweeps(), solution.converged());
    }
  }

  private record Speed(double norm, int sweeps, boolean converged) {}

  private record Reading(Shell shell, Speed speed, double predicted) {

    /** The closed form sums a geometric series, of which a finite row may lack a tail. */
    double miss() {
      Stencil stencil = shell.stencil();
      double left = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() < 0);
      double right = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() > 0);
      int terms = WIDTH / shell.radius() - 1;
      double tail = predicted * StrictMath.pow(Math.max(left, right), terms);
      double excess = speed.norm() - predicted;
      return Math.max(0, Math.max(excess, -excess - tail));
    }

    String where() {
      return "at μ = %s and %s°, %s%s sweeps"
          .formatted(
              Numbers.show(shell.mu()),
              Numbers.show(shell.degrees()),
              speed.converged() ? "" : "over ",
              speed.sweeps());
    }
  }

  private static final Comparator<Reading> BY_NORM = Comparator.comparing(at -> at.speed().norm());

  private final ClaimSpec closedForm;
  private final ClaimSpec smallMu;
  private final ClaimSpec stalls;
  private final int guides;
  private final Sweep<Point, Speed> speeds;

  OtherStencils(ExperimentFile file, Parameters parameters) {
    closedForm = file.claim("sor-norm");
    smallMu = file.claim("sor-small-mu");
    stalls = file.claim("sor-stalls");
    guides = parameters.angles().values().size();
    List<Point> points =
        parameters.survey().stream().map(at -> new Point(at, parameters.accuracy())).toList();
    speeds =
        Sweep.of("sor-speed", points, Speed.class, (Point point) -> point.measure())
            .withCost(point -> 1000.0 * WIDTH);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(speeds);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        speeds.points().stream()
            .map(
                at ->
                    new Reading(
                        at.shell(),
                        measurements.of(speeds, at),
                        IterationNorms.of(at.shell().stencil()).sor()))
            .toList();
    Table all = table(readings).named("sor-stencils").titled("SOR at ω* on other stencils").build();
    Table worst = table(worstGuides(readings)).named("sor-worst").titled("The worst guide").build();
    Reading guidefill = of(Family.GUIDEFILL, readings).max(BY_NORM).orElseThrow();
    List<Claim> claims =
        List.of(
            closedForm.near(0, readings.stream().mapToDouble(Reading::miss).reduce(0, Math::max)),
            smallMu.atMost(FAST_NORM, guidefill.speed().norm()).withNote(guidefill.where()),
            judgeStall(readings));
    return new Findings(List.of(all, worst), List.of(figure(worst)), claims);
  }

  private Claim judgeStall(List<Reading> readings) {
    return of(Family.COHERENCE_TRANSPORT, readings)
        .filter(at -> at.predicted() >= STALLED_NORM)
        .min(Comparator.comparing(Reading::predicted))
        .map(at -> stalls.atLeast(STALLED_NORM, at.speed().norm()).withNote(at.where()))
        .orElseGet(() -> stalls.skipped("it needs a shallow guide and μ of about 5r"));
  }

  private static Stream<Reading> of(Family family, List<Reading> readings) {
    return readings.stream().filter(at -> at.shell().family() == family);
  }

  /** Where some guide is singular, the worst of the rest would flatter SOR, so none is given. */
  private List<Reading> worstGuides(List<Reading> readings) {
    record Setting(Family family, double mu) {}
    Map<Setting, List<Reading>> groups = new LinkedHashMap<>();
    for (Reading at : readings) {
      Setting setting = new Setting(at.shell().family(), at.shell().mu());
      groups.computeIfAbsent(setting, key -> new ArrayList<>()).add(at);
    }
    return groups.values().stream()
        .filter(group -> group.size() == guides)
        .map(group -> Collections.max(group, BY_NORM))
        .toList();
  }

  private static Table.Builder<Reading> table(List<Reading> readings) {
    return Table.from(readings)
        .text("method", at -> at.shell().family().direct.toString())
        .real("mu", at -> at.shell().mu())
        .real("angle_deg", at -> at.shell().degrees())
        .real("norm", at -> at.speed().norm())
        .real("closed_form", Reading::predicted)
        .integer("sweeps", at -> at.speed().sweeps())
        .text("converged", at -> String.valueOf(at.speed().converged()));
  }

  private static Figure figure(Table worst) {
    Plot norms = Plot.of("Norm", Axis.log("μ"), Axis.linear("∞-norm of the iteration matrix"));
    Plot sweeps = Plot.of("Sweeps", Axis.log("μ"), Axis.log("sweeps, stopped at " + MAX_SWEEPS));
    for (Family family : Family.values()) {
      Selection rows = worst.where("method", family.direct.toString());
      if (!rows.cells("mu").isEmpty()) {
        String label = family.direct.label();
        var colour = family.direct.colour();
        norms =
            norms.with(
                Series.marks(label, rows, "mu", "norm").coloured(colour),
                Series.line("Closed form", rows, "mu", "closed_form"));
        sweeps = sweeps.with(Series.joinedMarks(label, rows, "mu", "sweeps").coloured(colour));
      }
    }
    return Figure.named("sor-stencils")
        .titled("SOR on the semi-implicit extensions of four methods")
        .captioned(
            "At ω*, downwind, and at the guide with the largest norm. A curve ends where some guide"
                + " makes the row singular to rounding. Telea puts no weight on a pixel's own row.")
        .columns(2)
        .with(norms, sweeps);
  }
}
