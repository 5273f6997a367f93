package org.shellfill.harness.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Keeps other runs out of an output folder. The system frees the lock of a killed process. */
final class FolderLock {
  private FolderLock() {}

  /** Work on files. */
  interface Action<T> {
    T run() throws IOException;
  }

  /** Synchronized as well, because a file lock does not hold between threads of one process. */
  static synchronized <T> T holding(Path folder, Action<T> action) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
      channel.lock();
      return action.run();
    }
  }
}
