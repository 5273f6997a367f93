package org.shellfill.strip;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shellfill.strip.BlockScan.Cost;

/** Runs stages of independent tasks, one stage after another, and adds up what the tasks did. */
final class Stages {

  /** Fewer blocks than this are done before another thread has woken. */
  private static final int LEAST_TASKS_A_THREAD = 128;

  private final int threads;
  private Cost total = Cost.NONE;

  Stages(int threads) {
    this.threads = threads;
  }

  void run(int tasks, IntFunction<Cost> task) {
    int parts = Math.max(1, Math.min(threads, tasks / LEAST_TASKS_A_THREAD));
    IntFunction<Cost> part =
        index -> {
          Cost cost = Cost.NONE;
          int end = (int) ((index + 1L) * tasks / parts);
          for (int next = (int) ((long) index * tasks / parts); next < end; next++) {
            cost = cost.beside(task.apply(next));
          }
          return cost;
        };
    total =
        total.then(
            parts == 1
                ? part.apply(0)
                : IntStream.range(0, parts)
                    .parallel()
                    .mapToObj(part)
                    .reduce(Cost.NONE, Cost::beside));
  }

  Cost total() {
    return total;
  }
}
