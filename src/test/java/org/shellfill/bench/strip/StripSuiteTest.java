package org.shellfill.bench.strip;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Request;
import org.shellfill.bench.Suite;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.harness.BadInputException;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.cpu.CpuBackend;

class StripSuiteTest {

  @Test
  void reportsTimeAPixel() {
    Suite.Report report = reportOf(new Outcome.Timed(128 * 128 * 2e-9, 0));

    assertThat(report.verdict()).contains("2.00 ± 0.00", "constant", "semi-implicit", "field");
    assertThat(report.failed()).isFalse();
  }

  @Test
  void aWrongAnswerFailsTheRun() {
    assertThat(reportOf(new Outcome.Untimed(Outcome.Cause.WRONG, "off")).failed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void acceptsTheRightAnswerAlone(Workload workload) {
    StripBenchmark benchmark = new StripBenchmark();
    benchmark.backend = "reference";
    benchmark.workload = workload.name();
    benchmark.size = 32;
    try (CpuBackend cpu = new CpuBackend(1)) {
      ErrorNorms expected = cpu.errors(workload.problem(32));
      benchmark.l1 = expected.l1();
      benchmark.l2 = expected.l2();
      benchmark.linf = expected.linf();
    }
    benchmark.prepare();
    benchmark.errors();
    benchmark.checkAnswer();

    benchmark.l2 *= 1.001;

    assertThatThrownBy(benchmark::checkAnswer).isInstanceOf(WrongAnswerException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 1000, 1 << 18})
  void refusesOtherSides(int size) {
    assertThatThrownBy(() -> suite(size))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("power of two");
  }

  private static Suite.Report reportOf(Outcome outcome) {
    return suite(128).run(cases -> cases.stream().collect(toMap(one -> one, one -> outcome)));
  }

  private static StripSuite suite(int size) {
    return new StripSuite(
        new Request(
            Effort.QUICK,
            List.of("cpu"),
            List.of(size),
            List.of(),
            List.of(),
            OptionalInt.empty()));
  }
}
