package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.Numbers;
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
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.Sides;

/** Error against sweep, and rate against angle (HHS 2018, Figure 14). */
final class Rates implements Experiment {

  private static final int RATE_SWEEPS = 20;
  private static final int HISTORY_SWEEPS = 300;

  private record Reading(FirstShell shell, int sweep, double error, double rate) {

    /** Every sweep is judged, but a long history is thinned for the table. */
    boolean isListed() {
      return sweep < 10 || sweep % 10 == 0;
    }

    double excess() {
      return rate - shell.norm();
    }
  }

  private final ClaimSpec bound;
  private final ClaimSpec attained;
  private final double lineAngle;
  private final List<FirstShell> histories = new ArrayList<>();
  private final List<FirstShell> byAngle = new ArrayList<>();
  private final Sweep<FirstShell, double[]> errors;

  Rates(ExperimentFile file, Parameters parameters, StripBackend backend) {
    bound = file.claim("rate-bound");
    attained = file.claim("rate-attained");
    lineAngle = parameters.lineAngle();
    Scene line = new Scene(parameters.guide(lineAngle), parameters.size());
    for (Solver solver : Solver.values()) {
      for (Sides sides : Sides.values()) {
        histories.add(new FirstShell(line, false, solver, sides, HISTORY_SWEEPS));
      }
    }
    for (Guide guide : parameters.guides(parameters.angles())) {
      Scene scene = new Scene(guide, parameters.size());
      for (Solver solver : Solver.ANALYSED) {
        byAngle.add(new FirstShell(scene, false, solver, Sides.DIRICHLET, RATE_SWEEPS));
        byAngle.add(new FirstShell(scene, true, solver, Sides.DIRICHLET, RATE_SWEEPS));
      }
    }
    List<FirstShell> shells = Stream.concat(histories.stream(), byAngle.stream()).toList();
    errors =
        Sweep.of("first-shell", shells, double[].class, (FirstShell at) -> at.errors(backend))
            .withCost(shell -> 20.0 * shell.scene().size() * shell.maxSweeps());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(errors);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> history = histories.stream().flatMap(at -> read(at, measurements)).toList();
    List<Reading> last =
        byAngle.stream()
            .map(at -> read(at, measurements).reduce((earlier, later) -> later).orElseThrow())
            .toList();
    Table rates = rateTable(last);
    Table errorTable = historyTable(history.stream().filter(Reading::isListed).toList());
    List<Claim> claims = new ArrayList<>();
    for (Solver solver : Solver.ANALYSED) {
      claims.add(judgeBound(solver, Stream.concat(history.stream(), last.stream())));
    }
    claims.add(judgeAttained(last));
    return new Findings(
        List.of(rates, errorTable), List.of(rateFigure(rates), historyFigure(errorTable)), claims);
  }

  private Stream<Reading> read(FirstShell shell, Measurements measurements) {
    double[] found = measurements.of(errors, shell);
    return IntStream.range(1, found.length)
        .mapToObj(sweep -> new Reading(shell, sweep, found[sweep], FirstShell.rate(found, sweep)));
  }

  private Claim judgeBound(Solver solver, Stream<Reading> readings) {
    DoubleStream excess =
        readings
            .filter(at -> at.shell().solver() == solver && at.shell().isBounded())
            .mapToDouble(Reading::excess);
    return bound
        .forCase(solver.id())
        .atMost(0, Rows.largest(excess))
        .withNote("largest excess of a rate over the norm");
  }

  private Claim judgeAttained(List<Reading> readings) {
    List<Reading> flat =
        readings.stream().filter(at -> at.shell().flat() && at.shell().isLong()).toList();
    if (flat.isEmpty()) {
      return attained.skipped("the row is too short for any pixel to escape its sides");
    }
    return attained
        .near(0, Rows.largest(flat.stream().mapToDouble(at -> Math.abs(at.excess()))))
        .withNote("largest miss, over %s angles".formatted(flat.size() / Solver.ANALYSED.size()));
  }

  private static Table rateTable(List<Reading> readings) {
    return Table.from(readings)
        .named("rates")
        .titled("Convergence rates on the first shell, at ω*")
        .text("solver", at -> at.shell().solver().id())
        .text("image", at -> at.shell().flat() ? "flat" : "line")
        .real("angle_deg", at -> at.shell().scene().guide().degrees())
        .integer("sweeps", Reading::sweep)
        .real("rate", Reading::rate)
        .real("norm", at -> at.shell().norm())
        .build();
  }

  private static Table historyTable(List<Reading> readings) {
    return Table.from(readings)
        .named("errors")
        .titled("Relative error on the first shell of the line, at ω*")
        .text("solver", at -> at.shell().solver().id())
        .text("sides", at -> at.shell().sides().name().toLowerCase(Locale.ROOT))
        .integer("sweep", Reading::sweep)
        .real("error", Reading::error)
        .real(
            "bound",
            at ->
                at.shell().isBounded() ? StrictMath.pow(at.shell().norm(), at.sweep()) : Double.NaN)
        .build();
  }

  private static Figure rateFigure(Table rates) {
    return Figure.named("rates")
        .titled("Convergence rate against the guide")
        .captioned(
            "The factor by which a sweep at ω* shrinks the error on the first shell (HHS 2018,"
                + " Figure 14b and d). The known image is a line along the guide. Note the two scales.")
        .columns(2)
        .with(Solver.ANALYSED.stream().map(solver -> ratePlot(solver, rates)).toList());
  }

  private static Plot ratePlot(Solver solver, Table rates) {
    Selection rows = rates.where("solver", solver.id()).where("image", "line");
    return Plot.of(
            solver.label,
            Axis.linear("guide θ (degrees)").range(0, 180).tickStep(30),
            Axis.linear("rate R(e), a sweep"))
        .with(
            Series.marks(solver.label, rows, "angle_deg", "rate").coloured(solver.colour),
            Series.line("norm of the iteration matrix", rows, "angle_deg", "norm"));
  }

  private Figure historyFigure(Table table) {
    return Figure.named("errors")
        .titled("Error against sweep at θ = " + Numbers.show(lineAngle) + "°")
        .captioned(
            "The first shell of the line, from zero (HHS 2018, Figure 14a and c). SOR is fast only"
                + " when it sweeps downwind. Coloured marks have Dirichlet sides.")
        .with(Stream.of(Solver.values()).map(solver -> historyPlot(solver, table)).toList());
  }

  private static Plot historyPlot(Solver solver, Table table) {
    Selection rows = table.where("solver", solver.id());
    Selection dirichlet = rows.where("sides", "dirichlet");
    return Plot.of(solver.label, Axis.linear("sweeps n"), Axis.log("largest error, relative"))
        .with(
            Series.marks(solver.label, dirichlet, "sweep", "error").coloured(solver.colour),
            Series.marks("periodic sides", rows.where("sides", "periodic"), "sweep", "error")
                .coloured(Colour.GREY),
            Series.line("norm to the power n", dirichlet, "sweep", "bound"));
  }
}
