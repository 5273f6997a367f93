package org.shellfill.harness.run;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Progress;
import org.shellfill.harness.Sweep;

/** All that one run knows of its points, whichever experiment asked for them. */
final class Readings implements Measurements {
  private final Cache cache;
  private final Map<PointKey, Reading> known = new ConcurrentHashMap<>();
  private final Map<PointKey, Throwable> failures = new ConcurrentHashMap<>();
  private final Set<PointKey> accountedFor = new HashSet<>();
  private final AtomicBoolean warned = new AtomicBoolean();

  Readings(Cache cache) {
    this.cache = cache;
  }

  void loadCached(List<Task> tasks) {
    tasks.forEach(task -> cache.read(task.key()).ifPresent(hit -> known.put(task.key(), hit)));
    accountedFor.addAll(known.keySet());
  }

  boolean has(Task task) {
    return known.containsKey(task.key());
  }

  int count(List<Task> tasks) {
    return (int) tasks.stream().filter(this::has).count();
  }

  /** Takes the points for one experiment; counts those that the cache or an earlier one gave. */
  int claim(List<Task> tasks) {
    return (int) tasks.stream().filter(task -> !accountedFor.add(task.key()) && has(task)).count();
  }

  double seconds(List<Task> tasks) {
    return tasks.stream().mapToDouble(task -> get(task.key()).seconds()).sum();
  }

  /** Measures the points not yet tried, dearest first, so that no long one is left to run alone. */
  void attempt(List<Task> tasks, PointExecutor executor, ProgressDisplay display)
      throws InterruptedException {
    List<Task> missing =
        tasks.stream()
            .filter(task -> !has(task) && !failures.containsKey(task.key()))
            .sorted(Comparator.comparingDouble(Task::cost).reversed())
            .toList();
    executor.execute(missing, new Recorder(display));
  }

  /** Like {@link #attempt}, and fails unless every point has a measurement. */
  void measure(List<Task> tasks, PointExecutor executor, ProgressDisplay display)
      throws InterruptedException, ExperimentFailure {
    attempt(tasks, executor, display);
    for (Task task : tasks) {
      Throwable cause = failures.get(task.key());
      if (cause != null) {
        throw new ExperimentFailure(
            "%s of %s points failed, the first being %s %s"
                .formatted(
                    tasks.size() - count(tasks),
                    tasks.size(),
                    task.key().sweep(),
                    task.key().point()),
            cause);
      }
    }
  }

  @Override
  public <P, M> M of(Sweep<P, M> sweep, P point) {
    return CacheJson.read(get(PointKey.of(sweep, point)).json(), sweep.type());
  }

  private Reading get(PointKey key) {
    Reading reading = known.get(key);
    if (reading == null) {
      throw new IllegalArgumentException("Sweep " + key.sweep() + " has no point " + key.point());
    }
    return reading;
  }

  private final class Recorder implements PointExecutor.Listener {
    private final ProgressDisplay display;
    private final Map<PointKey, Progress> parts = new ConcurrentHashMap<>();

    Recorder(ProgressDisplay display) {
      this.display = display;
    }

    @Override
    public Progress progressOf(Task task) {
      return parts.computeIfAbsent(task.key(), key -> display.part(task.cost()));
    }

    @Override
    public void measured(Task task, Reading reading) {
      known.put(task.key(), reading);
      progressOf(task).reached(1);
      try {
        cache.write(task.key(), reading);
      } catch (IOException e) {
        if (!warned.getAndSet(true)) {
          display.warn(
              "cannot write to the cache, so points will be measured again: " + Folders.reason(e));
        }
      }
    }

    @Override
    public void failed(Task task, Throwable cause) {
      failures.put(task.key(), cause);
      progressOf(task).reached(1);
    }
  }
}
