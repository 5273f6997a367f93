package org.shellfill.experiment.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.BlockScan;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;

/** The back end's block scan on every stencil of the survey, against a known answer. */
final class ScanAccuracy implements Experiment {

  /** Two levels of the tree, each with a short last node. */
  private static final int WIDTH = 2501;

  /** Enough blocks for every thread to get some. */
  private static final int THREADED_WIDTH = 70_001;

  private static final int[] THREADS = {2, 3, 8};

  private record Point(Shell shell, Sides sides) {}

  /** An error, with ε/leak: what one rounding of the right-hand side can cause. */
  private record Miss(double error, double residual, double rounding) {}

  private record Reading(Point point, Miss miss) {}

  private final ClaimSpec exact;
  private final ClaimSpec sameBits;
  private final int radius;
  private final Sweep<Point, Miss> misses;
  private final Sweep<Point, Integer> changes;

  ScanAccuracy(ExperimentFile file, Parameters parameters, StripBackend backend) {
    exact = file.claim("scan-exact");
    sameBits = file.claim("scan-threads");
    radius = parameters.radius();
    Shell guide = parameters.guides().get(0);
    Stream<Shell> all = Stream.concat(Stream.of(guide), distinctStencils(parameters.survey()));
    misses =
        Sweep.of("scan-error", bothSides(all), Miss.class, (Point at) -> measure(at, backend))
            .withCost(point -> 300.0 * WIDTH);
    Shell twoWay = new Shell(Family.GUIDEFILL, 3, 1, 25);
    List<Point> threaded = bothSides(Stream.of(guide, twoWay));
    changes =
        Sweep.of("scan-threads", threaded, Integer.class, (Point at) -> changedByThreads(at))
            .withCost(point -> 300.0 * THREADED_WIDTH);
  }

  private static Stream<Shell> distinctStencils(List<Shell> survey) {
    return survey.stream()
        .map(at -> at.family().direct.isGuided() ? at : new Shell(at.family(), at.radius(), 1, 90));
  }

  private static List<Point> bothSides(Stream<Shell> shells) {
    return shells
        .distinct()
        .flatMap(shell -> Stream.of(Sides.values()).map(sides -> new Point(shell, sides)))
        .toList();
  }

  private static Miss measure(Point point, StripBackend backend) {
    KnownAnswer problem = new KnownAnswer(point.shell().system(WIDTH, point.sides()));
    Solution solution = problem.solveDirectly(backend.scan());
    double epsilon = backend.description().precision().epsilon();
    return new Miss(problem.error(solution), solution.residual(), epsilon / problem.leak());
  }

  private static int changedByThreads(Point point) {
    KnownAnswer problem = new KnownAnswer(point.shell().system(THREADED_WIDTH, point.sides()));
    double[] alone = problem.solveDirectly(new BlockScan(1)).values();
    return (int)
        IntStream.of(THREADS)
            .mapToObj(threads -> problem.solveDirectly(new BlockScan(threads)).values())
            .filter(values -> !Arrays.equals(values, alone))
            .count();
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(misses, changes);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        misses.points().stream().map(at -> new Reading(at, measurements.of(misses, at))).toList();
    Table table =
        Table.from(readings)
            .named("scan-errors")
            .titled("The block scan's error")
            .text("method", at -> at.point().shell().family().direct.toString())
            .real("mu", at -> at.point().shell().mu())
            .real("angle_deg", at -> at.point().shell().degrees())
            .text("sides", at -> at.point().sides() == Sides.PERIODIC ? "periodic" : "dirichlet")
            .real("error", at -> at.miss().error())
            .real("residual", at -> at.miss().residual())
            .real("one_rounding", at -> at.miss().rounding())
            .build();
    double roundings =
        readings.stream()
            .mapToDouble(at -> at.miss().error() / at.miss().rounding())
            .reduce(0, Math::max);
    int changed = changes.points().stream().mapToInt(at -> measurements.of(changes, at)).sum();
    List<Claim> claims =
        List.of(
            exact
                .atMost(8.0 * (radius + 2), roundings)
                .withNote("in units of ε/leak, over " + readings.size() + " systems"),
            sameBits.near(0, changed).withNote("solutions that differ from one thread's"));
    return new Findings(List.of(table), List.of(), claims);
  }
}
