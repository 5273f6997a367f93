package org.shellfill.harness.run;

import java.nio.file.Path;
import org.shellfill.harness.BadInputException;

/**
 * Where and how to run.
 *
 * @param threads how many points are measured at once
 * @param force measure even the points that are cached
 * @param dryRun count the points, and write nothing
 */
public record RunOptions(
    Path out, Path cache, BackendInfo backend, int threads, boolean force, boolean dryRun) {

  public RunOptions {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + threads);
    }
  }

  /** A real run on every core, with its cache in {@code OUT/.cache}. */
  public static RunOptions of(Path out, BackendInfo backend) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new RunOptions(out, out.resolve(".cache"), backend, cores, false, false);
  }

  public RunOptions withCache(Path cache) {
    return new RunOptions(out, cache, backend, threads, force, dryRun);
  }

  public RunOptions withThreads(int threads) {
    return new RunOptions(out, cache, backend, threads, force, dryRun);
  }

  public RunOptions withForce(boolean force) {
    return new RunOptions(out, cache, backend, threads, force, dryRun);
  }

  public RunOptions withDryRun(boolean dryRun) {
    return new RunOptions(out, cache, backend, threads, force, dryRun);
  }
}
