package org.shellfill.harness.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Runs Slurm's client commands. */
final class Commands {

  private Commands() {}

  /** A command's standard output; if it fails, an exception with what it said, on one line. */
  static String output(List<String> command) throws IOException {
    Path complaints = Files.createTempFile("shellfill-slurm", ".err");
    try {
      Process process = start(command, complaints);
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(
            new String(Files.readAllBytes(complaints), UTF_8)
                .lines()
                .collect(Collectors.joining("; ", command.get(0) + " failed: ", "")));
      }
      return output;
    } finally {
      Files.deleteIfExists(complaints);
    }
  }

  private static Process start(List<String> command, Path complaints) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(complaints.toFile());
    // The launcher's libjsig is for the JVM alone, and a user's squeue filters would hide our
    // tasks.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("LD_PRELOAD|SBATCH_WAIT|SQUEUE_.*|SCANCEL_.*"));
    try {
      return builder.start();
    } catch (IOException e) {
      throw new IOException(command.get(0) + " is not on the PATH", e);
    }
  }
}
