package org.shellfill.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.shellfill.opencl.SignalChaining;

/** Starts the program again with {@code libjsig}, when plain {@code java -jar} wants OpenCL. */
final class Relaunch {

  /** The JVM lists these variables' options among its own, so the child would get them twice. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Relaunch() {}

  /**
   * Runs {@code main} in a second JVM if this one cannot serve the command line.
   *
   * @return that JVM's exit code, or nothing if this one should carry on
   */
  static OptionalInt ifNeeded(Class<?> main, String... arguments) {
    if (!wantsOpenCl(List.of(arguments)) || !SignalChaining.needsRelaunch()) {
      return OptionalInt.empty();
    }
    ProcessBuilder builder = new ProcessBuilder(command(main, arguments)).inheritIO();
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    SignalChaining.preload(builder.environment());
    try {
      Process child = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
      return OptionalInt.of(child.onExit().join().exitValue());
    } catch (IOException cannotStart) {
      // This JVM will refuse OpenCL, and say how to start one by hand.
      return OptionalInt.empty();
    }
  }

  static boolean wantsOpenCl(List<String> arguments) {
    List<String> words = arguments.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    return words.indexOf("devices") == 0
        || words.indexOf("bench") == 0
        || words.contains("--backend=opencl")
        || Collections.indexOfSubList(words, List.of("--backend", "opencl")) >= 0;
  }

  /** The command that starts a JVM like this one. */
  static List<String> command(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    String classPath = System.getProperty("java.class.path");
    // Only -jar applies the manifest, which grants native access.
    boolean fromJar = System.getProperty("sun.java.command", "").startsWith(classPath + " ");
    command.addAll(
        fromJar ? List.of("-jar", classPath) : List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Passes on an interrupt or a termination, and lets the child tidy up. */
  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }
}
