package org.shellfill.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shellfill.harness.run.ProgressDisplay;
import org.shellfill.opencl.SignalChaining;

/** Times cases through a {@link JmhHost}, which leaves JMH's JSON and log among the results. */
record JmhStopwatch(Effort effort, Workspace workspace, PrintWriter err) implements Stopwatch {

  private static final String RESULT_FILE = "jmh.json";
  private static final String LOG_FILE = "jmh.log";
  private static final int LOG_LINES_SHOWN = 30;
  private static final int FIRST_JDK_WITH_UNSAFE_OPTION = 23;

  /** This JVM lists these variables' options among its own, so a fork would get them twice. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /**
   * A short fork would otherwise allocate on untouched pages throughout, and in a virtual machine
   * their faults can cost many times more than the work that is timed.
   */
  private static final List<String> WARM_HEAP =
      List.of("-XX:+UseSerialGC", "-Xms32m", "-Xmn16m", "-XX:+AlwaysPreTouch");

  @Override
  public Map<Case, Outcome> time(List<Case> cases) {
    try {
      Process host = workspace.start(host(cases));
      Map<Case, Outcome> outcomes = follow(host, cases);
      if (host.onExit().join().exitValue() != 0 || !outcomes.keySet().containsAll(cases)) {
        workspace.awaitHaltIfInterrupted();
        throw new BenchFailure("JMH failed, and nothing was written. Its log ends:\n" + logTail());
      }
      return outcomes;
    } catch (IOException e) {
      workspace.awaitHaltIfInterrupted();
      throw new BenchFailure("cannot run JMH: " + e.getMessage(), e);
    }
  }

  private Map<Case, Outcome> follow(Process host, List<Case> cases) throws IOException {
    Map<Case, Outcome> outcomes = new HashMap<>();
    try (BufferedReader lines = host.inputReader(UTF_8);
        var display = ProgressDisplay.start("timing", Math.max(1, cases.size()), err)) {
      int done = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(JmhHost.OUTCOME_PREFIX)) {
          String json = line.substring(JmhHost.OUTCOME_PREFIX.length());
          outcomes.put(cases.get(done++), JmhHost.JSON.readValue(json, Outcome.class));
          display.part(1).reached(1);
        }
      }
    }
    return outcomes;
  }

  private ProcessBuilder host(List<Case> cases) throws IOException {
    Path plan = workspace.scratch().resolve("plan.json");
    String resultFile = workspace.results().resolve(RESULT_FILE).toString();
    JmhHost.JSON.writeValue(
        plan.toFile(), new JmhHost.Plan(cases, effort, forkOptions(), resultFile));

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(unsafeOption());
    // The host's compiler and collector should leave the cores to the fork.
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Djava.io.tmpdir=" + workspace.scratch()));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(JmhHost.class.getName(), plan.toString()));

    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log().toFile());
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    if (Files.exists(Path.of(System.getProperty("java.home"), "lib", "libjsig.so"))) {
      SignalChaining.preload(builder.environment());
    }
    return builder;
  }

  /** The user's options, and what the jar's manifest grants: the Vector module and JOCL. */
  private static List<String> forkOptions() {
    List<String> options = new ArrayList<>(unsafeOption());
    options.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    options.add("--enable-native-access=ALL-UNNAMED");
    List<String> users = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (users.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC|-Xm[sn].*"))) {
      options.addAll(WARM_HEAP);
    }
    options.addAll(users);
    return options;
  }

  private static List<String> unsafeOption() {
    return Runtime.version().feature() >= FIRST_JDK_WITH_UNSAFE_OPTION
        ? List.of("--sun-misc-unsafe-memory-access=allow")
        : List.of();
  }

  private Path log() {
    return workspace.results().resolve(LOG_FILE);
  }

  private String logTail() throws IOException {
    List<String> lines = new String(Files.readAllBytes(log()), UTF_8).lines().toList();
    return String.join(
        "\n", lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size()));
  }
}
