package org.shellfill.experiment.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.experiment.Trial;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;

class SolversTest {

  private static Trial run(StripBackend backend, String... overrides) {
    Stream<String> small = Stream.of("matrix_size=48", "angles=1,2,20,45,90,133,179");
    return Trial.of(
        "solvers",
        Solvers::of,
        backend,
        Stream.concat(small, Stream.of(overrides)).toArray(String[]::new));
  }

  @Test
  void thePaperHoldsButForItsTwoErrata() {
    assertThat(run(Trial.CPU).claims(""))
        .hasSize(15)
        .allSatisfy(
            claim ->
                assertThat(claim.verdict())
                    .as(claim.toString())
                    .isEqualTo(
                        List.of("remark-9", "printed-sor-matrix").contains(claim.id())
                            ? Verdict.DIFFERS
                            : Verdict.REPRODUCED));
  }

  @ParameterizedTest
  @CsvSource({"1, 100, 30, 64", "2, 0, 90, 200", "5, 7, 170, 600", "12, 1000, 0.01, 100"})
  void otherSetUpsFailNothing(int radius, double mu, double angle, int size) {
    Trial trial =
        run(
            Trial.CPU,
            "radius=" + radius,
            "mu=" + mu,
            "line_angle=" + angle,
            "size=" + size,
            "jacobi_sweeps=7");
    assertThat(trial.claims("")).noneMatch(claim -> claim.verdict() == Verdict.FAILED);
    assertThat(trial.verdicts("line-")).containsOnly(Verdict.SKIPPED);
  }

  @Test
  void aJacobiWithTheWrongRelaxationFails() {
    Trial wrong = run(new Overdamped(), "jacobi_sweeps=50");
    for (String id : List.of("rate-bound/jacobi", "rate-attained", "line-fades")) {
      assertThat(wrong.verdicts(id)).as(id).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void aSingularGuideIsRefused() {
    assertThatThrownBy(() -> run(Trial.CPU, "line_angle=0")).hasMessageContaining("singular");
  }

  private record Overdamped() implements StripBackend {

    @Override
    public RowSolver jacobi(double omega) {
      return new DampedJacobi(0.98 * omega);
    }

    @Override
    public Description description() {
      return Trial.CPU.description();
    }

    @Override
    public List<double[]> fill(Strip strip, int... rows) {
      return Trial.CPU.fill(strip, rows);
    }

    @Override
    public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
      return Trial.CPU.errors(problem, progress);
    }
  }
}
