package org.shellfill.inpaint.shell;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs over pixels in parallel, and lends each thread a weigher of its own. */
final class Weighers {

  /** Handles the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  interface Chunk {
    void run(Weighting.Weigher weigher, int from, int to);
  }

  private final Canvas canvas;
  private final Weighting weighting;
  private final ParallelFor parallel;
  private final Map<Integer, Weighting.Weigher> byWorker = new ConcurrentHashMap<>();

  Weighers(Canvas canvas, Weighting weighting, ParallelFor parallel) {
    this.canvas = canvas;
    this.weighting = weighting;
    this.parallel = parallel;
  }

  void run(int count, Chunk chunk) {
    parallel.run(
        count,
        (worker, from, to) ->
            chunk.run(byWorker.computeIfAbsent(worker, unused -> weighting.on(canvas)), from, to));
  }
}
