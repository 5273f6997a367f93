package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.solver.Direction;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Sor;
import org.shellfill.strip.solver.Stop;

/**
 * Repeats FillBoundary as HHS 2018, Algorithm 1 words it, on ghost pixels and with neither
 * equivalent weights nor a matrix, and compares it with the solvers at ω* (Proposition 3).
 */
final class AlgorithmOne implements Experiment {

  private static final int WIDTH = 64;
  private static final int SWEEPS = 3;

  private record Point(Guide guide, Solver solver, Sides sides) {}

  private final ClaimSpec claim;
  private final Sweep<Point, Double> distances;

  AlgorithmOne(ExperimentFile file, Parameters parameters) {
    claim = file.claim("algorithm-1");
    List<Point> points = new ArrayList<>();
    for (Guide guide : parameters.guides(parameters.matrixAngles())) {
      for (Solver solver : Solver.values()) {
        Arrays.stream(Sides.values()).forEach(sides -> points.add(new Point(guide, solver, sides)));
      }
    }
    distances = Sweep.of("fill-boundary", points, Double.class, (Point point) -> measure(point));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(distances);
  }

  @Override
  public Findings findings(Measurements measurements) {
    double largest =
        Rows.largest(distances.points().stream().mapToDouble(at -> measurements.of(distances, at)));
    Claim judged = claim.near(0, largest).withNote("largest difference after 3 sweeps of noise");
    return new Findings(List.of(), List.of(), List.of(judged));
  }

  private static double measure(Point point) {
    // Row 0 is the shell, and row k lies k below it.
    Random noise = new Random(1);
    List<double[]> image =
        Stream.generate(() -> noise.doubles(WIDTH).toArray())
            .limit(point.guide().radius() + 2L)
            .toList();
    ShellSystem system = point.guide().system(WIDTH, point.sides());
    RowSolver solver = point.solver().onHost(system, system.diagonal());
    double[] f = system.rightHandSide(image.subList(1, image.size()));
    double[] solved = solver.prepare(system).solve(f, image.get(0), Stop.after(SWEEPS)).values();

    boolean backwards = solver instanceof Sor sor && sor.direction() == Direction.RIGHT_TO_LEFT;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      fillBoundary(point, image, backwards);
    }
    return Rows.distance(solved, image.get(0));
  }

  private static void fillBoundary(Point point, List<double[]> image, boolean backwards) {
    List<WeightedPoint> ghosts = point.guide().method().points(point.guide().angle().unit());
    double total = ghosts.stream().mapToDouble(WeightedPoint::weight).sum();
    boolean inParallel = point.solver() == Solver.JACOBI;
    double[] shell = inParallel ? new double[WIDTH] : image.get(0);
    for (int visited = 0; visited < WIDTH; visited++) {
      int column = backwards ? WIDTH - 1 - visited : visited;
      double sum = 0;
      for (WeightedPoint ghost : ghosts) {
        sum += ghost.weight() * interpolate(image, column, ghost.offset(), point.sides());
      }
      shell[column] = sum / total;
    }
    System.arraycopy(shell, 0, image.get(0), 0, WIDTH);
  }

  private static double interpolate(List<double[]> image, int column, Offset ghost, Sides sides) {
    double x = column + ghost.dx();
    double depth = Math.max(0, -ghost.dy());
    double value = 0;
    for (int row = (int) depth; row <= (int) depth + 1; row++) {
      for (int i = (int) Math.floor(x); i <= (int) Math.floor(x) + 1; i++) {
        if (sides == Sides.PERIODIC || (i >= 0 && i < WIDTH)) {
          double share = (1 - Math.abs(depth - row)) * (1 - Math.abs(x - i));
          value += share * image.get(row)[Math.floorMod(i, WIDTH)];
        }
      }
    }
    return value;
  }
}
