package org.shellfill.experiment.parallel;

import static org.shellfill.strip.ScanTree.BLOCK;
import static org.shellfill.strip.ScanTree.FAN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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
import org.shellfill.strip.BlockScan;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;

/** Counts the work and the depth of solving one periodic shell of semi-implicit Guidefill. */
final class Costs implements Experiment {

  private static final int MAX_SWEEPS = 50_000;
  private static final int LEAST_LONG_ROW = 4096;
  private static final int WORK_A_PIXEL = 3;
  private static final int LEAST_SAVING = 10;
  private static final int MOST_SCHEDULE_GAIN = 2;

  private record Point(Shell shell, int size, double accuracy, Solver solver) {

    Count measure() {
      ShellSystem system = shell.system(size, Sides.PERIODIC);
      KnownAnswer problem = new KnownAnswer(system);
      Solution solution = problem.solve(solver.of(system), accuracy, MAX_SWEEPS);
      BlockScan.Cost cost = solver.cost(system, solution.sweeps());
      return new Count(solution.sweeps(), cost.work(), cost.depth(), problem.error(solution));
    }

    /** The directions in which the row couples, counting none as one. */
    int directions() {
      return Math.max(1, FactoredStencil.of(shell.stencil()).sweeps().size());
    }

    /** A block, each level up and down, turning round and the correction. */
    double depthBound() {
      int levels = 0;
      for (long span = BLOCK; span < size; span *= FAN) {
        levels++;
      }
      return directions() * (BLOCK + 2.0 * FAN * levels + 2);
    }
  }

  private record Count(int sweeps, long work, long depth, double error) {}

  private record Reading(Point point, Count count) {

    double workAPixel() {
      return (double) count.work() / point.size();
    }
  }

  private final ClaimSpec equalAccuracy;
  private final ClaimSpec work;
  private final ClaimSpec depth;
  private final ClaimSpec saving;
  private final ClaimSpec scheduleGain;
  private final Parameters parameters;
  private final Shell shallowest;
  private final Sweep<Point, Count> counts;

  Costs(ExperimentFile file, Parameters parameters) {
    this.parameters = parameters;
    equalAccuracy = file.claim("equal-accuracy");
    work = file.claim("scan-work");
    depth = file.claim("scan-depth");
    saving = file.claim("scan-saving");
    scheduleGain = file.claim("schedule-gain");
    List<Shell> guides = parameters.guides();
    shallowest =
        guides.stream().max(Comparator.comparing(at -> Math.abs(at.degrees() - 90))).orElseThrow();
    List<Point> points = new ArrayList<>();
    for (Solver solver : Solver.values()) {
      for (Shell shell : guides) {
        parameters.sizes().wholes().stream()
            .sorted()
            .filter(size -> size == parameters.largestSize() || shell.equals(shallowest))
            .forEach(size -> points.add(new Point(shell, size, parameters.accuracy(), solver)));
      }
    }
    counts =
        Sweep.of("solver-cost", points, Count.class, (Point point) -> point.measure())
            .withCost(point -> 300.0 * point.size());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(counts);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        counts.points().stream().map(at -> new Reading(at, measurements.of(counts, at))).toList();
    Table table =
        Table.from(readings)
            .named("costs")
            .titled("Updates to solve one shell")
            .text("solver", at -> at.point().solver().id())
            .real("angle_deg", at -> at.point().shell().degrees())
            .integer("size", at -> at.point().size())
            .integer("sweeps", at -> at.count().sweeps())
            .real("work_per_pixel", Reading::workAPixel)
            .integer("depth", at -> at.count().depth())
            .real("error", at -> at.count().error())
            .build();
    List<Reading> scans = readings.stream().filter(r -> r.point().solver() == Solver.SCAN).toList();
    List<Claim> claims = new ArrayList<>();
    claims.add(
        equalAccuracy.atMost(parameters.accuracy(), largest(readings, at -> at.count().error())));
    claims.add(
        work.atMost(WORK_A_PIXEL, largest(scans, at -> at.workAPixel() / at.point().directions())));
    claims.add(
        depth
            .atMost(1, largest(scans, at -> at.count().depth() / at.point().depthBound()))
            .withNote("at most " + (long) largest(scans, at -> at.count().depth()) + " updates"));
    claims.addAll(judgeShallowLine(readings));
    return new Findings(List.of(table), List.of(figure(table)), claims);
  }

  private List<Claim> judgeShallowLine(List<Reading> readings) {
    ClaimSpec lessWork = saving.forCase("work");
    ClaimSpec lessDepth = saving.forCase("depth");
    Optional<Count> scan = onShallowLine(readings, Solver.SCAN);
    if (scan.isEmpty()
        || parameters.largestSize() < LEAST_LONG_ROW
        || parameters.accuracy() > 1e-6) {
      String why = "stated for r = 3, μ = 100, 2°, 4096 pixels or more, and errors up to 1e-6";
      return Stream.of(lessWork, lessDepth, scheduleGain).map(spec -> spec.skipped(why)).toList();
    }
    Count jacobi = onShallowLine(readings, Solver.JACOBI).orElseThrow();
    Count scheduled = onShallowLine(readings, Solver.SCHEDULED_JACOBI).orElseThrow();
    Count sor = onShallowLine(readings, Solver.SOR).orElseThrow();
    return List.of(
        lessWork.atLeast(LEAST_SAVING, (double) jacobi.work() / scan.get().work()),
        lessDepth.atLeast(LEAST_SAVING, (double) sor.depth() / scan.get().depth()),
        scheduleGain
            .atMost(MOST_SCHEDULE_GAIN, (double) jacobi.sweeps() / scheduled.sweeps())
            .withNote(scheduled.sweeps() + " sweeps against " + jacobi.sweeps()));
  }

  private Optional<Count> onShallowLine(List<Reading> readings, Solver solver) {
    return readings.stream()
        .filter(at -> at.point().solver() == solver && at.point().shell().isShallowLine())
        .filter(at -> at.point().size() == parameters.largestSize())
        .map(Reading::count)
        .findFirst();
  }

  private static double largest(List<Reading> readings, ToDoubleFunction<Reading> value) {
    return readings.stream().mapToDouble(value).reduce(0, Math::max);
  }

  private Figure figure(Table table) {
    Selection byAngle = table.where("size", parameters.largestSize());
    Selection bySize = table.where("angle_deg", shallowest.degrees());
    String size = ", N = " + parameters.largestSize();
    String angle = ", θ = " + Numbers.show(shallowest.degrees()) + "°";
    Axis guide = Axis.log("guide θ (degrees)");
    Axis width = Axis.log("width N (pixels)");
    Axis total = Axis.log("updates a pixel");
    Axis chain = Axis.log("updates in sequence");
    return Figure.named("costs")
        .titled("Work and depth of solving one shell")
        .captioned(
            "Counted on a periodic shell of semi-implicit Guidefill, to an error of %s."
                    .formatted(Numbers.show(parameters.accuracy()))
                + " Depth is the time on unlimited processors. Only the scan keeps both small.")
        .columns(2)
        .with(
            curves(Plot.of("Work" + size, guide, total), byAngle, "angle_deg", "work_per_pixel"),
            curves(Plot.of("Depth" + size, guide, chain), byAngle, "angle_deg", "depth"),
            curves(Plot.of("Work" + angle, width, total), bySize, "size", "work_per_pixel"),
            curves(Plot.of("Depth" + angle, width, chain), bySize, "size", "depth"));
  }

  private static Plot curves(Plot plot, Selection rows, String x, String y) {
    return plot.with(
        Stream.of(Solver.values())
            .map(
                solver ->
                    Series.joinedMarks(solver.label, rows.where("solver", solver.id()), x, y)
                        .coloured(solver.colour))
            .toList());
  }
}
