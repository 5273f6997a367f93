package org.shellfill.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Progress;

/**
 * The points that one task of a job array measures. A point is code as well as data, so the task
 * plans the run again, and the share's file only names cache entries to make.
 */
public final class Share {

  /** The folder, beside the shares, with a copy of each entry that this array has made. */
  static final String DELIVERED = "delivered";

  /** Less work than this is not worth a JVM of its own. */
  private static final double LEAST_COST = 1e7;

  private final List<Task> tasks = new ArrayList<>();
  private double cost;

  private Share() {}

  /** Deals out tasks that come dearest first. More shares than these would not end sooner. */
  static List<Share> deal(List<Task> tasks, int mostShares) {
    double total = tasks.stream().mapToDouble(Task::cost).sum();
    double useful = Math.ceil(total / Math.max(LEAST_COST, tasks.get(0).cost()));
    List<Share> shares = new ArrayList<>();
    while (shares.size() < Math.min(useful, Math.min(mostShares, tasks.size()))) {
      shares.add(new Share());
    }
    for (Task task : tasks) {
      Share lightest = shares.stream().min(Comparator.comparingDouble(s -> s.cost)).orElseThrow();
      lightest.tasks.add(task);
      lightest.cost += task.cost();
    }
    return shares;
  }

  List<Task> tasks() {
    return tasks;
  }

  /** Writes the back end, and then one entry's name a line. */
  void write(Path file, Cache cache) throws IOException {
    List<String> lines = new ArrayList<>(List.of(cache.backend()));
    tasks.forEach(task -> lines.add(cache.nameOf(task.key())));
    Files.write(file, lines);
  }

  /** Measures into the cache the points that a share's file names, as a task of the array. */
  public static void measure(Path file, List<PlannedExperiment> plans, RunOptions options)
      throws IOException {
    Cache cache = Cache.of(options);
    Cache delivered = cache.in(file.resolveSibling(DELIVERED));
    List<String> lines = Files.readAllLines(file);
    if (!lines.get(0).equals(cache.backend())) {
      throw new BadInputException(
          "this node computes on '%s', but the run was submitted from '%s'"
              .formatted(cache.backend(), lines.get(0)));
    }
    Map<String, Task> planned = new HashMap<>();
    plans.stream()
        .flatMap(plan -> plan.experiment().sweeps().stream())
        .flatMap(Task::allOf)
        .forEach(task -> planned.put(cache.nameOf(task.key()), task));
    for (String name : lines.subList(1, lines.size())) {
      Task task = planned.get(name);
      if (task == null) {
        throw new BadInputException(
            "the program or an experiment file has changed since submission");
      }
      // A requeued task carries on where it was stopped.
      if (delivered.read(task.key()).isEmpty()) {
        Reading reading = task.measure(Progress.NONE);
        cache.write(task.key(), reading);
        delivered.write(task.key(), reading);
      }
    }
  }
}
