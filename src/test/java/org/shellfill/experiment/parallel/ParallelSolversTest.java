package org.shellfill.experiment.parallel;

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
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;

class ParallelSolversTest {

  private static Trial run(StripBackend backend, String... overrides) {
    Stream<String> small = Stream.of("angles=2,40", "sizes=4096", "mus=1,14");
    return Trial.of(
        "parallel-solvers",
        ParallelSolvers::of,
        backend,
        Stream.concat(small, Stream.of(overrides)).toArray(String[]::new));
  }

  @Test
  void everyClaimHolds() {
    assertThat(run(Trial.CPU).claims(""))
        .hasSize(12)
        .allMatch(claim -> claim.verdict() == Verdict.REPRODUCED);
  }

  @ParameterizedTest
  @CsvSource({"1, 100, 0.1", "2, 0, 90", "5, 7, 170", "12, 1000, 179"})
  void otherSetUpsFailNothing(int radius, double mu, double angle) {
    Trial trial = run(Trial.CPU, "radius=" + radius, "mu=" + mu, "angles=" + angle, "sizes=257");
    assertThat(trial.claims("")).noneMatch(claim -> claim.verdict() == Verdict.FAILED);
    assertThat(trial.verdicts("scan-saving")).containsOnly(Verdict.SKIPPED);
  }

  @Test
  void aScanThatNeverWrapsRoundFails() {
    assertThat(run(new NeverWraps()).verdicts("scan-exact")).containsOnly(Verdict.FAILED);
  }

  @Test
  void aSingularGuideIsRefused() {
    assertThatThrownBy(() -> run(Trial.CPU, "angles=0")).hasMessageContaining("singular");
  }

  private record NeverWraps() implements StripBackend {

    @Override
    public RowSolver scan() {
      return system ->
          Trial.CPU
              .scan()
              .prepare(new ShellSystem(system.stencil(), system.width(), Sides.DIRICHLET));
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
