package org.shellfill.inpaint.shell;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range of independent indices between the calling thread and the common pool.
 *
 * <p>A shell takes about as long to fill as a thread takes to wake. So a thread that has helped
 * with one loop lingers for the next, and the caller never waits for one that has not arrived.
 */
public final class ParallelFor {

  private static final int PIXELS_PER_CHUNK = 256;

  /** Longer than the serial work between two shells of a large hole. */
  private static final long SPIN_NANOS = 100_000;

  /** Handles the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Chunk {

    /** No two chunks with the same {@code worker}, from 0 to threads − 1, run at once. */
    void run(int worker, int from, int to);
  }

  private final int threads;
  private final AtomicInteger assistants = new AtomicInteger();
  private volatile @Nullable Loop latest;

  public ParallelFor(int threads) {
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** Runs over {@code count} pixels, and returns when all are done. */
  public void run(int count, Chunk chunk) {
    run(count, PIXELS_PER_CHUNK, chunk);
  }

  /** Runs over {@code count} indices, at most {@code grain} at a time if they are shared. */
  public void run(int count, int grain, Chunk chunk) {
    if (threads <= 1 || count <= grain) {
      chunk.run(0, 0, count);
      return;
    }
    Loop loop = new Loop(count, grain, chunk);
    latest = loop;
    for (int wanted = 1; wanted < loop.workers && enlist(); wanted++) {
      ForkJoinPool.commonPool().execute(this::assist);
    }
    loop.work(0);
    loop.await();
  }

  private boolean enlist() {
    return assistants.getAndUpdate(count -> Math.min(count + 1, threads - 1)) < threads - 1;
  }

  private void assist() {
    boolean enlisted = true;
    while (enlisted) {
      Loop loop = latest;
      if (loop != null) {
        loop.work(loop.arrivals.incrementAndGet());
      }
      if (!spinUntil(() -> latest != loop)) {
        assistants.decrementAndGet();
        // A loop that began just now may have counted on this thread.
        enlisted = latest != loop && enlist();
      }
    }
  }

  /** Gives up after a moment, and says whether the condition came true. */
  private static boolean spinUntil(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        return false;
      }
      Thread.onSpinWait();
    }
    return true;
  }

  /**
   * One call's chunks. Each worker starts on a share of its own, whose pixels its cache may still
   * hold from the last shell, and then helps with the other shares.
   */
  private final class Loop {
    final int workers;
    final AtomicInteger arrivals = new AtomicInteger();
    private final int count;
    private final int grain;
    private final int chunks;
    private final Chunk chunk;
    private final AtomicIntegerArray claimed;
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private volatile @Nullable Throwable failure;

    Loop(int count, int grain, Chunk chunk) {
      this.count = count;
      this.grain = grain;
      this.chunk = chunk;
      chunks = (count - 1) / grain + 1;
      workers = Math.min(threads, chunks);
      claimed = new AtomicIntegerArray(workers);
    }

    void work(int worker) {
      for (int visit = 0; worker < workers && visit < workers; visit++) {
        int share = (worker + visit) % workers;
        int end = firstOf(share + 1);
        for (int next; (next = firstOf(share) + claimed.getAndIncrement(share)) < end; ) {
          runChunk(worker, next * grain);
        }
      }
    }

    private int firstOf(int share) {
      return (int) ((long) chunks * share / workers);
    }

    private void runChunk(int worker, int from) {
      try {
        if (failure == null) {
          chunk.run(worker, from, from + Math.min(grain, count - from));
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      if (finished.incrementAndGet() == chunks) {
        done.complete(true);
      }
    }

    /** Waits for the other workers, and throws what any chunk threw. */
    void await() {
      if (!spinUntil(done::isDone)) {
        done.join();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
