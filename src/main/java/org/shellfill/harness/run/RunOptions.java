package org.shellfill.harness.run;

import java.nio.file.Path;
import java.util.Optional;
import org.shellfill.harness.BadInputException;

/**
 * Where and how to run.
 *
 * @param threads how many points are measured at once
 * @param force measure even the points that are cached
 * @param dryRun count the points, and write nothing
 * @param cluster where points are measured, if not in this process
 */
public record RunOptions(
    Path out,
    Path cache,
    BackendInfo backend,
    int threads,
    boolean force,
    boolean dryRun,
    Optional<Cluster> cluster) {

  public RunOptions {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + threads);
    }
  }

  /** A real run on every core, with its cache in {@code OUT/.cache}. */
  public static RunOptions of(Path out, BackendInfo backend) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new RunOptions(
        out, out.resolve(".cache"), backend, cores, false, false, Optional.empty());
  }

  public RunOptions withCache(Path cache) {
    return new RunOptions(out, cache, backend, threads, force, dryRun, cluster);
  }

  public RunOptions withThreads(int threads) {
    return new RunOptions(out, cache, backend, threads, force, dryRun, cluster);
  }

  public RunOptions withForce(boolean force) {
    return new RunOptions(out, cache, backend, threads, force, dryRun, cluster);
  }

  public RunOptions withDryRun(boolean dryRun) {
    return new RunOptions(out, cache, backend, threads, force, dryRun, cluster);
  }

  public RunOptions withCluster(Cluster cluster) {
    return new RunOptions(out, cache, backend, threads, force, dryRun, Optional.of(cluster));
  }
}
