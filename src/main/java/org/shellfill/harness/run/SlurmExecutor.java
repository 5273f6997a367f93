package org.shellfill.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.slurm.JobArray;

/** Measures points in a Slurm job array, whose tasks hand them back through the shared cache. */
final class SlurmExecutor implements PointExecutor {

  /** Sites ask that the controller be polled rarely, so the pause grows to this. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(20);

  private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

  /** A controller that fails over is silent for a while. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** NFS may hide another node's new file for a minute. */
  private static final Duration FILE_SYSTEM_LAG = Duration.ofSeconds(65);

  private final Cluster cluster;
  private final Cache cache;
  private final ProgressDisplay display;
  private final Path folder;

  /** Read in place of the cache, where after {@code --force} an old entry would pass for new. */
  private final Cache delivered;

  private final Set<String> obstaclesTold = new HashSet<>();
  private final Set<PointKey> received = new HashSet<>();

  SlurmExecutor(Cluster cluster, Cache cache, ProgressDisplay display) {
    this.cluster = cluster;
    this.cache = cache;
    this.display = display;
    folder = cache.folder().toAbsolutePath().resolve("slurm-" + UUID.randomUUID());
    delivered = cache.in(folder.resolve(Share.DELIVERED));
  }

  @Override
  public void execute(List<Task> tasks, Listener listener) throws InterruptedException {
    if (tasks.isEmpty()) {
      return;
    }
    List<Share> shares = Share.deal(tasks, cluster.slurm().mostTasks());
    try (JobArray array = submit(shares)) {
      display.relabel("Slurm job " + array.id());
      await(
          array,
          () -> {
            tellObstacles(array);
            collect(tasks, listener);
          });
      Instant deadline = Instant.now().plus(FILE_SYSTEM_LAG);
      while (isAnyLate(array, shares) && Instant.now().isBefore(deadline)) {
        Thread.sleep(FIRST_PAUSE.toMillis());
        collect(tasks, listener);
      }
      IntStream.range(0, shares.size())
          .forEach(index -> reportLoss(array, index, missing(shares.get(index).tasks()), listener));
    } catch (IOException e) {
      missing(tasks).forEach(task -> listener.failed(task, e));
    }
    if (missing(tasks).isEmpty()) {
      removeFolder();
    }
  }

  private JobArray submit(List<Share> shares) {
    try {
      Files.createDirectories(folder);
      for (int index = 0; index < shares.size(); index++) {
        shares.get(index).write(folder.resolve(index + ".points"), cache);
      }
      Path script = Files.writeString(folder.resolve("task.sh"), script());
      return JobArray.submit(cluster.slurm(), script, shares.size());
    } catch (IOException e) {
      removeFolder();
      throw new BadInputException("cannot submit the job array: " + Folders.reason(e), e);
    }
  }

  private String script() {
    List<String> command = new ArrayList<>();
    cluster.taskCommand().forEach(word -> command.add(ShellWords.quote(word)));
    command.add(1, "-XX:ActiveProcessorCount=\"${SLURM_CPUS_ON_NODE:-1}\"");
    return """
    #!/bin/sh
    task=%s/$SLURM_ARRAY_TASK_ID
    exec >>"$task.log" 2>&1
    cd %s && exec %s "$task.points"
    """
        .formatted(
            ShellWords.quote(folder.toString()),
            ShellWords.quote(Path.of("").toAbsolutePath().toString()),
            String.join(" ", command));
  }

  private static void await(JobArray array, Runnable afterEachPoll)
      throws IOException, InterruptedException {
    Instant lastAnswer = Instant.now();
    long pause = FIRST_PAUSE.toMillis();
    for (boolean queued = true; queued; pause = Math.min(LONGEST_PAUSE.toMillis(), pause * 9 / 8)) {
      Thread.sleep(pause);
      try {
        queued = array.poll();
        lastAnswer = Instant.now();
      } catch (IOException e) {
        if (Instant.now().isAfter(lastAnswer.plus(PATIENCE))) {
          throw e;
        }
      }
      afterEachPoll.run();
    }
  }

  private void tellObstacles(JobArray array) {
    for (String reason : array.obstacles()) {
      if (obstaclesTold.add(reason)) {
        display.warn(
            "Slurm job %s is waiting because of %s; Ctrl-C cancels it"
                .formatted(array.id(), reason));
      }
    }
  }

  private void collect(List<Task> tasks, Listener listener) {
    for (Task task : missing(tasks)) {
      Optional<Reading> reading = delivered.read(task.key());
      if (reading.isPresent()) {
        received.add(task.key());
        listener.measured(task, reading.get());
      }
    }
  }

  private boolean isAnyLate(JobArray array, List<Share> shares) {
    return IntStream.range(0, shares.size())
        .filter(array::completed)
        .anyMatch(index -> !missing(shares.get(index).tasks()).isEmpty());
  }

  private void reportLoss(JobArray array, int index, List<Task> lost, Listener listener) {
    if (lost.isEmpty()) {
      return;
    }
    String fate = array.fate(index);
    Path log = folder.resolve(index + ".log");
    display.warn(
        "%s, with %s points missing; run again to redo them. %s"
            .formatted(
                fate, lost.size(), Files.exists(log) ? "Its log is " + log : "It left no log."));
    lost.forEach(task -> listener.failed(task, new IOException(fate)));
  }

  private List<Task> missing(List<Task> tasks) {
    return tasks.stream().filter(task -> !received.contains(task.key())).toList();
  }

  private void removeFolder() {
    try {
      Folders.deleteTree(folder);
    } catch (IOException e) {
      display.warn("cannot remove " + folder + ": " + Folders.reason(e));
    }
  }
}
