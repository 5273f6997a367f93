package org.shellfill.strip.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Method;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;

class CpuBackendTest {

  /** The smallest level at which threads share the work. */
  private static final ModelProblem PROBLEM =
      new ModelProblem(
          11,
          new Rule.AlongField(Method.guidefill(3, 50)),
          new RoughData(2, 0.5, 1),
          new Limit.AlongField());

  @Test
  void callersThatShareThreadsGetTheBitsOfOneThread() {
    try (CpuBackend alone = new CpuBackend(1);
        CpuBackend shared = new CpuBackend(4)) {
      List<CompletableFuture<ErrorNorms>> callers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> shared.errors(PROBLEM), work -> new Thread(work).start()))
              .limit(3)
              .toList();

      assertThat(callers).map(CompletableFuture::join).containsOnly(alone.errors(PROBLEM));
    }
  }

  @Test
  void progressRisesToOne() {
    List<Double> fractions = new ArrayList<>();
    try (CpuBackend backend = new CpuBackend(2)) {
      backend.errors(PROBLEM, fractions::add);
    }
    assertThat(fractions).hasSizeGreaterThan(10).isSorted().doesNotHaveDuplicates().endsWith(1.0);
  }

  @Test
  void aFailedTaskReachesTheCaller() {
    Runnable failing =
        () -> {
          throw new IllegalStateException("broken");
        };
    try (Workers workers = new Workers(2)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> workers.runAll(List.of(() -> {}, failing, () -> {})))
          .withMessage("broken");
    }
  }

  @Test
  void saysWhyItRunsPlainLoops() {
    try (CpuBackend backend = new CpuBackend(1, KernelChoice.plain("a reason"))) {
      assertThat(backend.description().name()).isEqualTo("cpu");
      assertThat(backend.description().device()).isEqualTo("plain loops (a reason)");
    }
  }

  @Test
  void needsAThread() {
    assertThatIllegalArgumentException().isThrownBy(() -> new CpuBackend(0));
  }
}
