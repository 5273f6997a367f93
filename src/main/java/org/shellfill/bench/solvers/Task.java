package org.shellfill.bench.solvers;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * What every solver is set to do in one comparison.
 *
 * @param accuracy the error to reach; without one, the task is a fixed number of sweeps
 */
record Task(double angle, int size, OptionalDouble accuracy) {

  Stop stop(Problem problem) {
    return accuracy.isPresent()
        ? problem.stopAt(accuracy.getAsDouble())
        : Stop.after(Problem.TIMED_SWEEPS);
  }

  /** Why an answer, computed with this spacing of numbers, must not be timed, if so. */
  Optional<Untimed> check(Problem problem, Solution answer, double epsilon) {
    return accuracy.isPresent()
        ? problem.checkSolve(answer, accuracy.getAsDouble(), epsilon)
        : problem.checkSweeps(answer, Problem.TIMED_SWEEPS, epsilon);
  }

  /** The name of the task's method in {@link SolverBenchmark}. */
  String measure() {
    return accuracy.isPresent() ? "solve" : "sweep";
  }

  String goal() {
    return accuracy.isPresent() ? "error " + Text.brief(accuracy.getAsDouble()) : "one sweep";
  }

  Case caseFor(Contender solver, int device) {
    Map<String, String> parameters =
        Map.of(
            "solver",
            solver.label(),
            "device",
            String.valueOf(device),
            "angle",
            String.valueOf(angle),
            "size",
            String.valueOf(size),
            "accuracy",
            String.valueOf(accuracy.orElse(0)));
    return Case.of(SolverBenchmark.class, measure(), parameters);
  }
}
