package org.shellfill.inpaint.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ParallelForTest {

  private static final int THREADS = 4;

  private final ParallelFor parallel = new ParallelFor(THREADS);

  @Test
  void eachLoopVisitsEveryIndexOnceAndLendsNoWorkerTwice() {
    AtomicIntegerArray busy = new AtomicIntegerArray(THREADS);
    for (int count = 1; count < 500; count++) {
      int[] visits = new int[count];
      parallel.run(
          count,
          7,
          (worker, from, to) -> {
            assertThat(busy.getAndSet(worker, 1)).isZero();
            for (int index = from; index < to; index++) {
              visits[index]++;
            }
            busy.set(worker, 0);
          });
      assertThat(visits).containsOnly(1);
    }
  }

  @Test
  void theCallerHearsOfAFailureInAnyChunk() {
    RuntimeException failure = new IllegalStateException("the last chunk");
    ParallelFor.Chunk failing =
        (worker, from, to) -> {
          if (to == 1000) {
            throw failure;
          }
        };
    assertThatThrownBy(() -> parallel.run(1000, 1, failing)).isSameAs(failure);
  }
}
