package org.shellfill.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Sor;
import org.shellfill.strip.solver.Stop;

class CheckingTest {

  private static final Task SWEEP = new Task(2, 64, OptionalDouble.empty());
  private static final Task SOLVE = new Task(2, 64, OptionalDouble.of(1e-10));

  private static Optional<String> fault(Task task, RowSolver solver) {
    Problem problem = new Problem(task.angle(), task.size());
    Solution answer = problem.solve(solver.prepare(problem.system()), task.stop(problem));
    return task.check(problem, answer, Math.ulp(1.0)).map(Outcome::status);
  }

  private static RowSolver offBy(double error) {
    return system ->
        (rightHandSide, guess, stop) -> {
          Solution answer =
              new Sor(1, system.downwind()).prepare(system).solve(rightHandSide, stop);
          answer.values()[7] += error;
          return answer;
        };
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 20, 45, 73, 90, 135, 179})
  void rightAnswersPass(double angle) {
    for (Task like : new Task[] {SWEEP, SOLVE}) {
      Task task = new Task(angle, 37, like.accuracy());
      assertThat(fault(task, new DampedJacobi(1))).isEmpty();
      assertThat(fault(task, offBy(0))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-10, -1, Double.NaN})
  void oneBadPixelIsWrongWhateverTheSolverClaims(double error) {
    assertThat(fault(SOLVE, offBy(error))).contains("wrong");
  }

  @Test
  void sweepsThatWereNotMadeAreWrong() {
    RowSolver lazy =
        system ->
            (rightHandSide, guess, stop) -> {
              Solution half =
                  new DampedJacobi(1).prepare(system).solve(rightHandSide, Stop.after(50));
              return new Solution(half.values(), stop.maxSweeps(), half.residual(), stop);
            };
    assertThat(fault(SWEEP, lazy)).contains("wrong");
    assertThat(fault(SOLVE, lazy)).contains("wrong");
  }

  @Test
  void theBenchmarkChecksWhatItTimed() {
    SolverBenchmark benchmark = new SolverBenchmark();
    benchmark.solver = "sor";
    benchmark.angle = 2;
    benchmark.size = 64;
    benchmark.accuracy = 1e-10;
    benchmark.prepare();
    Solution answer = benchmark.solve();
    benchmark.checkAnswer();
    answer.values()[0] += 1e-9;
    assertThatThrownBy(benchmark::checkAnswer).isInstanceOf(WrongAnswerException.class);
  }
}
