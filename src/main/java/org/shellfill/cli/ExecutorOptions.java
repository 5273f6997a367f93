package org.shellfill.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.run.Cluster;
import org.shellfill.harness.slurm.Slurm;
import picocli.CommandLine.Option;

/** The options that choose where a run's points are measured. */
final class ExecutorOptions {

  /** Sites commonly cap a user's queued jobs at a few hundred. */
  private static final int DEFAULT_MOST_TASKS = 100;

  private static final String SHARE_OPTION = "--task-share";

  enum Kind {
    LOCAL,
    SLURM
  }

  @Option(
      names = "--executor",
      paramLabel = "NAME",
      description = "local (the default), or slurm: a job array that shares the cache folder.")
  private Kind kind = Kind.LOCAL;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "For slurm: an option to pass on, as in --sbatch=--time=2:00:00. Repeatable.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "For slurm: the most tasks in the array. Default: 100.")
  private @Nullable Integer mostTasks;

  @Option(names = SHARE_OPTION, hidden = true)
  private @Nullable Path share;

  /** The points to measure, if this JVM is a task of an array. */
  Optional<Path> share() {
    return Optional.ofNullable(share);
  }

  /** The cluster, if one was asked for; its tasks will be started with {@code runArguments}. */
  Optional<Cluster> cluster(List<String> runArguments) {
    if (kind == Kind.LOCAL) {
      if (!sbatchOptions.isEmpty() || mostTasks != null) {
        throw new BadInputException("--sbatch and --max-tasks need --executor slurm");
      }
      return Optional.empty();
    }
    int limit = Objects.requireNonNullElse(mostTasks, DEFAULT_MOST_TASKS);
    if (limit < 1) {
      throw new BadInputException("--max-tasks must be at least 1, not " + limit);
    }
    List<String> command = Relaunch.command(Main.class, runArguments.toArray(String[]::new));
    command.addAll(1, sameVectorWidth());
    command.add(SHARE_OPTION);
    return Optional.of(new Cluster(Slurm.connect(sbatchOptions, limit), command));
  }

  /** The order of sums follows the vector width, so a node with wider vectors must hold back. */
  private static List<String> sameVectorWidth() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return List.of("-XX:MaxVectorSize=" + jvm.getVMOption("MaxVectorSize").getValue());
    } catch (IllegalArgumentException notHotSpot) {
      return List.of();
    }
  }
}
