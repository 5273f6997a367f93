package org.shellfill.harness.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A job array. Closing it, or the end of this JVM, cancels whatever of it is still queued. */
public final class JobArray implements AutoCloseable {

  private static final String COMPLETED = "COMPLETED";

  /** The job state codes of squeue(1) from which a job does not run again. */
  private static final Set<String> FINAL_STATES =
      Set.of(
          COMPLETED,
          "BOOT_FAIL",
          "CANCELLED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  /** The reason codes of squeue(1) with which a job only waits its turn. */
  private static final Set<String> ROUTINE_REASONS =
      Set.of("None", "Priority", "Resources", "JobArrayTaskLimit");

  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
  private static final Pattern TASK_STATE = Pattern.compile("(?m)^(\\d+) (\\w+) (.*)");

  private final Thread onExit = new Thread(this::cancel);
  private final Map<Integer, String> endings = new HashMap<>();
  private final List<String> cluster = new ArrayList<>();
  private final Set<String> obstacles = new TreeSet<>();
  private String id = "";
  private boolean queued;

  private JobArray() {}

  /** Submits {@code script} as tasks 0 to {@code tasks} − 1. */
  public static JobArray submit(Slurm slurm, Path script, int tasks) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--job-name=shellfill", "--output=/dev/null"));
    command.addAll(slurm.sbatchOptions());
    command.addAll(List.of("--parsable", "--array=0-" + (tasks - 1), script.toString()));
    JobArray array = new JobArray();
    Runtime.getRuntime().addShutdownHook(array.onExit);
    try {
      array.enqueue(command);
    } catch (IOException e) {
      array.close();
      throw e;
    }
    return array;
  }

  /** Synchronised, so that an interrupt during sbatch waits for the id that it must cancel. */
  private synchronized void enqueue(List<String> sbatch) throws IOException {
    String answer = Commands.output(sbatch);
    Matcher submitted = SUBMITTED.matcher(answer);
    if (!submitted.find()) {
      throw new IOException("sbatch gave no job id, but said: " + answer.strip());
    }
    id = submitted.group(1);
    queued = true;
    if (submitted.group(2) != null) {
      cluster.add("--clusters=" + submitted.group(2));
    }
  }

  /** Asks the controller, and says whether any task is still to end. */
  public synchronized boolean poll() throws IOException {
    String states;
    try {
      states =
          ask(
              "squeue",
              "--noheader",
              "--array",
              "--states=all",
              "--format=%K %T %r",
              "--jobs=" + id);
    } catch (IOException e) {
      // The controller forgets a job MinJobAge after its end.
      if (!String.valueOf(e.getMessage()).contains("Invalid job id")) {
        throw e;
      }
      states = "";
    }
    queued = false;
    for (Matcher task = TASK_STATE.matcher(states); task.find(); ) {
      if (FINAL_STATES.contains(task.group(2))) {
        endings.put(Integer.valueOf(task.group(1)), task.group(2));
      } else {
        queued = true;
      }
      if (task.group(2).equals("PENDING") && !ROUTINE_REASONS.contains(task.group(3))) {
        obstacles.add(task.group(3));
      }
    }
    return queued;
  }

  public synchronized String id() {
    return id;
  }

  /** The reasons, other than a busy cluster, for which polls have found tasks unable to start. */
  public synchronized List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  public synchronized boolean completed(int task) {
    return COMPLETED.equals(endings.get(task));
  }

  /** Names a task that has left the queue, and says how. */
  public synchronized String fate(int task) {
    String ending = endings.get(task);
    return "Slurm task "
        + id
        + "_"
        + task
        + (ending == null
            ? " left no record, as when cancelled before it starts"
            : " ended as " + ending);
  }

  @Override
  public void close() {
    cancel();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook has nothing left to cancel.
    }
  }

  private synchronized void cancel() {
    try {
      if (queued) {
        queued = false;
        ask("scancel", id);
      }
    } catch (IOException e) {
      System.err.println("warning: Slurm job " + id + " may still be running: " + e.getMessage());
    }
  }

  private String ask(String... command) throws IOException {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(1, cluster);
    return Commands.output(words);
  }
}
