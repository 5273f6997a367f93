package org.shellfill.harness.run;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Measures points on threads of this process. */
record LocalExecutor(int threads) implements PointExecutor {
  @Override
  public void execute(List<Task> tasks, Listener listener) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads, LocalExecutor::worker);
    try {
      List<Future<?>> futures =
          tasks.stream()
              .<Future<?>>map(task -> pool.submit(() -> measure(task, listener)))
              .toList();
      for (int i = 0; i < tasks.size(); i++) {
        try {
          futures.get(i).get();
        } catch (ExecutionException e) {
          listener.failed(tasks.get(i), e.getCause() == null ? e : e.getCause());
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void measure(Task task, Listener listener) {
    listener.measured(task, task.measure(listener.progressOf(task)));
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "shellfill-point");
    thread.setDaemon(true);
    return thread;
  }
}
