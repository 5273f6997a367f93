package org.shellfill.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A run's temporary folder and child processes, which end with the run or with an interrupt. */
final class Workspace implements AutoCloseable {

  private final Path scratch;
  private final Path results;
  private final List<Process> children = new ArrayList<>();
  private final Thread onInterrupt = new Thread(this::interrupt);
  private volatile boolean interrupted;

  Workspace() throws IOException {
    scratch = Files.createTempDirectory("shellfill-bench");
    results = Files.createDirectory(scratch.resolve("results"));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path scratch() {
    return scratch;
  }

  /** Where the files gather until all are there. */
  Path results() {
    return results;
  }

  synchronized Process start(ProcessBuilder builder) throws IOException {
    Process child = builder.start();
    children.add(child);
    return child;
  }

  /** Publishes the results. An interrupt that comes meanwhile waits for that to finish. */
  synchronized void publishTo(ResultFolder folder) throws IOException {
    folder.replaceWith(results);
  }

  /** Keeps a failure that an interrupt caused from being reported while the JVM halts. */
  void awaitHaltIfInterrupted() {
    while (interrupted) {
      LockSupport.park();
    }
  }

  @Override
  public void close() {
    awaitHaltIfInterrupted();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
    clear();
  }

  private void interrupt() {
    interrupted = true;
    clear();
  }

  private synchronized void clear() {
    for (Process child : children) {
      List<ProcessHandle> forks = child.descendants().toList();
      child.destroyForcibly().onExit().join();
      forks.forEach(ProcessHandle::destroyForcibly);
    }
    ResultFolder.discard(scratch);
  }
}
