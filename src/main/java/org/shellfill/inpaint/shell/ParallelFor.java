package org.shellfill.inpaint.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares a range of independent indices between the calling thread and the common pool. */
public record ParallelFor(int threads) {

  /** Fewer pixels than this take less time to fill than a thread takes to wake. */
  private static final int PIXELS_PER_CHUNK = 256;

  /** Handles the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Chunk {

    /** No two chunks with the same {@code worker}, from 0 to threads − 1, run at once. */
    void run(int worker, int from, int to);
  }

  /** Runs over {@code count} pixels, and returns when all are done. */
  public void run(int count, Chunk chunk) {
    run(count, PIXELS_PER_CHUNK, chunk);
  }

  /** Runs over {@code count} indices, at most {@code grain} at a time if they are shared. */
  public void run(int count, int grain, Chunk chunk) {
    int chunks = (count - 1) / grain + 1;
    int workers = Math.min(threads, chunks);
    if (workers <= 1) {
      chunk.run(0, 0, count);
      return;
    }
    AtomicInteger claimed = new AtomicInteger();
    Chunk claiming =
        (worker, from, to) -> {
          for (int next; (next = claimed.getAndIncrement()) < chunks; ) {
            int start = from + next * grain;
            chunk.run(worker, start, start + Math.min(grain, to - start));
          }
        };
    List<ForkJoinTask<?>> forked = new ArrayList<>();
    for (int other = 1; other < workers; other++) {
      int worker = other;
      forked.add(ForkJoinTask.adapt(() -> claiming.run(worker, 0, count)).fork());
    }
    claiming.run(0, 0, count);
    for (int last = forked.size() - 1; last >= 0; last--) {
      forked.get(last).join();
    }
  }
}
