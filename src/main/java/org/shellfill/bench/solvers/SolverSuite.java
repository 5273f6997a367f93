package org.shellfill.bench.solvers;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Request;
import org.shellfill.bench.Stopwatch;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.bench.Suite;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.run.ProgressDisplay;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenClUnavailableException;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.Solution;

/**
 * Time a sweep and time to an accuracy, over angle and size. Every case is first rehearsed, and
 * only one that converges to the right answer is timed.
 */
public final class SolverSuite implements Suite {

  private static final int MIN_SIZE = 16;
  private static final int MAX_SIZE = 1 << 22;
  private static final double FINEST_ACCURACY = 1e-14;
  private static final double COARSEST_ACCURACY = 0.1;

  private final List<Task> tasks;
  private final List<Contender> solvers;
  private final Placement placement;
  private final PrintWriter err;

  /** The OpenCL device's index and description, or why there is none. */
  private record Placement(int device, boolean available, String note) {}

  private record Rehearsal(
      Task task, Contender solver, Optional<Row.Answer> answer, Optional<Untimed> obstacle) {}

  /** Reports progress to {@code err}. */
  public SolverSuite(Request request, PrintWriter err) {
    this.err = err;
    tasks = tasks(request);
    solvers =
        request.contenders().isEmpty()
            ? List.of(Contender.values())
            : request.contenders().stream().map(Contender::named).toList();
    placement = place(request, solvers);
  }

  @Override
  public Report run(Stopwatch stopwatch) {
    List<Rehearsal> rehearsals = rehearseAll();
    Map<Case, Outcome> times =
        stopwatch.time(
            rehearsals.stream().filter(r -> r.obstacle().isEmpty()).map(this::caseOf).toList());
    List<Row> rows = new ArrayList<>();
    for (Rehearsal rehearsal : rehearsals) {
      Outcome outcome =
          rehearsal.obstacle().isPresent()
              ? rehearsal.obstacle().get()
              : Objects.requireNonNull(times.get(caseOf(rehearsal)));
      rows.add(new Row(rehearsal.task(), rehearsal.solver(), rehearsal.answer(), outcome));
    }
    return new SolverReport(rows, placement.available() ? placement.note() : "").report();
  }

  private Case caseOf(Rehearsal rehearsal) {
    return rehearsal.task().caseFor(rehearsal.solver(), placement.device());
  }

  private List<Rehearsal> rehearseAll() {
    List<Rehearsal> rehearsals = new ArrayList<>();
    double pixels = tasks.stream().mapToDouble(Task::size).sum();
    try (var display = ProgressDisplay.start("checking answers", pixels, err);
        var device = new LazyDevice(placement.device())) {
      for (Task task : tasks) {
        Problem problem = new Problem(task.angle(), task.size());
        solvers.stream()
            .filter(solver -> solver.takes(task))
            .forEach(solver -> rehearsals.add(rehearse(task, problem, solver, device)));
        display.part(task.size()).reached(1);
      }
    }
    return rehearsals;
  }

  private Rehearsal rehearse(Task task, Problem problem, Contender solver, LazyDevice device) {
    if (solver.needsOpenCl() && !placement.available()) {
      Untimed skipped = new Untimed(Cause.SKIPPED, placement.note());
      return new Rehearsal(task, solver, Optional.empty(), Optional.of(skipped));
    }
    try (RowSolver.Prepared prepared = solver.prepare(problem.system(), device)) {
      Solution solution = problem.solve(prepared, task.stop(problem));
      Row.Answer answer = new Row.Answer(solution.sweeps(), problem.error(solution));
      double epsilon = solver.precision(device).epsilon();
      return new Rehearsal(
          task, solver, Optional.of(answer), task.check(problem, solution, epsilon));
    }
  }

  private static List<Task> tasks(Request request) {
    List<Double> accuracies =
        request.orDefault(request.accuracies(), List.of(1e-10), List.of(1e-3, 1e-10));
    accuracies.forEach(SolverSuite::requireAccuracy);
    List<Task> tasks = new ArrayList<>();
    for (double angle : request.orDefault(request.angles(), List.of(2.0), List.of(2.0, 20.0))) {
      for (int size : request.orDefault(request.sizes(), List.of(1024), List.of(1024, 65536))) {
        requireProblem(angle, size);
        tasks.add(new Task(angle, size, OptionalDouble.empty()));
        accuracies.forEach(goal -> tasks.add(new Task(angle, size, OptionalDouble.of(goal))));
      }
    }
    return tasks;
  }

  private static void requireAccuracy(double accuracy) {
    if (!(accuracy >= FINEST_ACCURACY && accuracy <= COARSEST_ACCURACY)) {
      throw new BadInputException(
          "an accuracy must be from %s to %s, not %s"
              .formatted(Text.brief(FINEST_ACCURACY), COARSEST_ACCURACY, Text.brief(accuracy)));
    }
  }

  private static void requireProblem(double angle, int size) {
    if (size < MIN_SIZE || size > MAX_SIZE) {
      throw new BadInputException(
          "a size must be from %s to %s, not %s".formatted(MIN_SIZE, MAX_SIZE, size));
    }
    if (!(angle > 0 && angle < 180)) {
      throw new BadInputException("an angle must be above 0 and below 180 degrees, not " + angle);
    }
    try {
      Problem.system(angle, size);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("at " + Text.degrees(angle) + ", " + e.getMessage(), e);
    }
  }

  private static Placement place(Request request, List<Contender> solvers) {
    if (solvers.stream().noneMatch(Contender::needsOpenCl)) {
      if (request.device().isPresent()) {
        throw new BadInputException("--device needs a solver that runs on OpenCL");
      }
      return new Placement(0, false, "");
    }
    try {
      Device device = request.openClDevice();
      String note =
          "OpenCL: %s on %s, a %s device, in %s precision."
              .formatted(
                  device.name(),
                  device.platform(),
                  device.type(),
                  device.bestPrecision().name().toLowerCase(Locale.ROOT));
      return new Placement(device.index(), true, note);
    } catch (OpenClUnavailableException e) {
      if (request.device().isPresent() || !request.contenders().isEmpty()) {
        throw e;
      }
      return new Placement(0, false, String.valueOf(e.getMessage()));
    }
  }
}
