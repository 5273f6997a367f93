package org.shellfill.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Findings;
import org.shellfill.harness.run.RunSummary.Outcome;

/**
 * Runs experiments: measures the points that are not cached, and writes the results.
 *
 * <p>Experiments run in turn, each with its points in parallel, and each is written as it ends. One
 * that cannot finish gets a failed claim, and the others go on.
 */
public final class Harness {
  private final RunOptions options;
  private final Cache cache;
  private final Readings readings;
  private final OutputFolder output;

  /** An experiment with its distinct points. */
  private record Job(PlannedExperiment plan, List<Task> tasks) {
    static Job of(PlannedExperiment plan) {
      return new Job(plan, distinct(plan.experiment().sweeps().stream().flatMap(Task::allOf)));
    }
  }

  private Harness(RunOptions options, ResultWriter writer) {
    this.options = options;
    cache = Cache.of(options);
    readings = new Readings(cache);
    output = new OutputFolder(options.out(), writer);
  }

  /**
   * Runs the experiments, or in a dry run only counts their points.
   *
   * @param err standard error, for progress and warnings
   * @throws BadInputException before any work, if results could not be written without harm
   * @throws CancellationException if the thread is interrupted; finished points stay cached
   */
  public static RunSummary run(
      List<PlannedExperiment> plans, RunOptions options, ResultWriter writer, PrintWriter err) {
    List<String> names = plans.stream().map(PlannedExperiment::name).toList();
    requireDistinct(names);
    List<Job> jobs = plans.stream().map(Job::of).toList();
    Harness harness = new Harness(options, writer);
    List<Outcome> outcomes =
        options.dryRun() ? harness.count(names, jobs) : harness.runAll(names, jobs, err);
    return new RunSummary(outcomes, options.out().resolve(Ledger.FILE_NAME));
  }

  /** Ignores case, as some file systems do. */
  private static void requireDistinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new BadInputException(
            "two experiments are named '" + name + "' and would share a folder; rename one file");
      }
    }
  }

  private static List<Task> distinct(Stream<Task> tasks) {
    Set<PointKey> seen = new HashSet<>();
    return tasks.filter(task -> seen.add(task.key())).toList();
  }

  private static List<Task> allTasks(List<Job> jobs) {
    return distinct(jobs.stream().flatMap(job -> job.tasks().stream()));
  }

  /** Loads what is cached, and gives the cost of the rest. */
  private double consultCache(List<Job> jobs) {
    List<Task> all = allTasks(jobs);
    if (!options.force()) {
      readings.loadCached(all);
    }
    return all.stream().filter(task -> !readings.has(task)).mapToDouble(Task::cost).sum();
  }

  private List<Outcome> count(List<String> names, List<Job> jobs) {
    output.check(names);
    consultCache(jobs);
    List<Outcome> outcomes = new ArrayList<>();
    for (Job job : jobs) {
      int points = job.tasks().size();
      int cached = readings.count(job.tasks());
      outcomes.add(
          new Outcome(job.plan().name(), Optional.empty(), List.of(), points, cached, 0, 0));
    }
    return outcomes;
  }

  private List<Outcome> runAll(List<String> names, List<Job> jobs, PrintWriter err) {
    output.prepare(names);
    prepareCache();
    try (ProgressDisplay display = ProgressDisplay.start("", consultCache(jobs), err)) {
      output.refreshOverview(display::warn);
      if (options.cluster().isPresent()) {
        // One array serves all experiments, since each one waits its turn in the queue.
        PointExecutor slurm = new SlurmExecutor(options.cluster().get(), cache, display);
        readings.attempt(allTasks(jobs), slurm, display);
      }
      List<Outcome> outcomes = new ArrayList<>();
      for (Job job : jobs) {
        display.relabel(job.plan().name());
        outcomes.add(runOne(job, display));
      }
      return outcomes;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted");
    }
  }

  private void prepareCache() {
    Folders.requireWritable(cache.folder());
    try {
      cache.clean();
    } catch (IOException e) {
      throw Folders.unwritable(cache.folder(), e);
    }
  }

  private Outcome runOne(Job job, ProgressDisplay display) throws InterruptedException {
    String name = job.plan().name();
    Provenance run = new Provenance(job.plan(), options.backend(), Instant.now());
    int cached = readings.claim(job.tasks());
    Manifest manifest;
    try {
      readings.measure(job.tasks(), new LocalExecutor(options.threads()), display);
      manifest = publish(job, run, display);
    } catch (ExperimentFailure failure) {
      manifest = run.failed(failure);
      publishFailure(manifest, display);
    }
    Optional<Path> folder =
        manifest.failure() == null ? Optional.of(options.out().resolve(name)) : Optional.empty();
    int measured = readings.count(job.tasks()) - cached;
    return new Outcome(
        name, folder, manifest.claims(), job.tasks().size(), cached, measured, manifest.seconds());
  }

  private Manifest publish(Job job, Provenance run, ProgressDisplay display)
      throws ExperimentFailure {
    try {
      Findings findings = job.plan().experiment().findings(readings);
      return output.publish(run, findings, readings.seconds(job.tasks()), display::warn);
    } catch (IOException e) {
      throw new ExperimentFailure("the results could not be written", e);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      throw new ExperimentFailure("the points were measured, but no results could be made", e);
    }
  }

  private void publishFailure(Manifest manifest, ProgressDisplay display) {
    try {
      output.publishFailure(manifest, display::warn);
    } catch (IOException e) {
      display.warn(
          "the ledger cannot show that " + manifest.name() + " failed: " + Folders.reason(e));
    }
  }
}
