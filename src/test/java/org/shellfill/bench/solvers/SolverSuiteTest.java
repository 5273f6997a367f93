package org.shellfill.bench.solvers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Request;
import org.shellfill.bench.Suite.Report;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Series;

class SolverSuiteTest {

  private static Outcome jacobiFaster(String solver) {
    return new Timed(solver.equals("jacobi") ? 1 : 4, 0.1);
  }

  private static Report run(double angle, Function<String, Outcome> outcomeOfSolver) {
    Request request =
        new Request(
            Effort.QUICK,
            List.of("jacobi", "sor"),
            List.of(512),
            List.of(angle),
            List.of(1e-10),
            OptionalInt.empty());
    return new SolverSuite(request, new PrintWriter(new StringWriter()))
        .run(
            cases ->
                cases.stream()
                    .collect(
                        toMap(c -> c, c -> outcomeOfSolver.apply(c.parameters().get("solver")))));
  }

  @Test
  void theVerdictFollowsTheTimes() {
    Report report = run(2, SolverSuiteTest::jacobiFaster);
    assertThat(report.verdict()).contains("4 ± 0.1 s (4×)", "accuracy: jacobi wins in 1 of 1");
    assertThat(report.tables().get(0).where("solver", "sor").numbers("ratio"))
        .containsExactly(4, 4);
    assertThat(report.failed()).isFalse();
  }

  @Test
  void aSolverThatDoesNotConvergeIsNeitherTimedNorDrawn() {
    Report report = run(0.01, SolverSuiteTest::jacobiFaster);
    assertThat(report.verdict()).contains("jacobi did not converge at 0.01°", "sor (unopposed)");
    assertThat(report.tables().get(0).where("status", "not-converged").cells("seconds"))
        .containsExactly(Cell.empty());
    assertThat(report.figures().get(0).panels().get(0).series())
        .extracting(Series::label)
        .containsExactly("sor");
    assertThat(report.failed()).isFalse();
  }

  @Test
  void wideErrorBarsArePointedOut() {
    assertThat(run(2, solver -> new Timed(1, 0.6)).verdict()).contains("a tie", "quieter machine");
    assertThat(run(2, solver -> new Timed(1, 0.4)).verdict()).doesNotContain("quieter machine");
  }

  @Test
  void aWrongAnswerFailsTheRun() {
    Report report = run(2, solver -> new Untimed(Outcome.Cause.WRONG, "off by one"));
    assertThat(report.verdict()).contains("sor gave a WRONG answer", "off by one");
    assertThat(report.figures()).isEmpty();
    assertThat(report.failed()).isTrue();
  }
}
