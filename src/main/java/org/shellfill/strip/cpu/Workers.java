package org.shellfill.strip.cpu;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs batches of tasks on the caller's thread and on whichever pool threads are free. A caller
 * waits only for tasks that have begun, so any number of callers can share the pool.
 */
final class Workers implements AutoCloseable {

  private static final int IDLE_SECONDS = 10;

  private final int spareThreads;
  private final ThreadPoolExecutor pool;

  /** At most {@code threads} work on a batch, the caller among them. */
  Workers(int threads) {
    spareThreads = threads - 1;
    int size = Math.max(1, spareThreads);
    pool =
        new ThreadPoolExecutor(
            size,
            size,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Workers::daemon,
            new ThreadPoolExecutor.DiscardPolicy());
    pool.allowCoreThreadTimeOut(true);
  }

  /** Starts the tasks in order, and returns when all have ended. */
  void runAll(List<Runnable> tasks) {
    if (tasks.isEmpty()) {
      return;
    }
    Batch batch = new Batch(tasks);
    for (int thread = Math.min(spareThreads, tasks.size() - 1); thread > 0; thread--) {
      pool.execute(batch);
    }
    batch.run();
    batch.await();
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "shellfill-cpu");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Batch implements Runnable {
    private final List<Runnable> tasks;
    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private volatile @Nullable Throwable failure;

    Batch(List<Runnable> tasks) {
      this.tasks = tasks;
    }

    @Override
    public void run() {
      for (int next; (next = begun.getAndIncrement()) < tasks.size(); ) {
        try {
          tasks.get(next).run();
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        if (ended.incrementAndGet() == tasks.size()) {
          done.complete(true);
        }
      }
    }

    void await() {
      done.join();
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
    }
  }
}
