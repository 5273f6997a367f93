package org.shellfill.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.shellfill.bench.Stopwatch.Case;

/**
 * The JVM in which JMH's runner lives. It is not the user's, because forks inherit the runner's
 * environment, which must preload {@code libjsig}, and because only a start-up option keeps newer
 * JDKs from warning about JMH's use of {@code Unsafe}.
 *
 * <p>It prints a line for each finished case; JMH's own account goes to standard error.
 */
final class JmhHost {

  static final String OUTCOME_PREFIX = "outcome ";
  static final ObjectMapper JSON = new ObjectMapper();

  private static final double SECONDS_PER_MICROSECOND = 1e-6;

  /** What to run, read from the file that the first argument names. */
  record Plan(List<Case> cases, Effort effort, List<String> forkOptions, String resultFile) {}

  private final Plan plan;
  private final List<RunResult> results = new ArrayList<>();

  private JmhHost(Plan plan) {
    this.plan = plan;
  }

  public static void main(String[] arguments) throws IOException, RunnerException {
    new JmhHost(JSON.readValue(Path.of(arguments[0]).toFile(), Plan.class)).run();
  }

  private void run() throws IOException, RunnerException {
    for (Case next : plan.cases()) {
      System.out.println(OUTCOME_PREFIX + JSON.writeValueAsString(time(next)));
      if (System.out.checkError()) {
        throw new IOException("nobody is left to read the results");
      }
    }
    ResultFormatFactory.getInstance(ResultFormatType.JSON, plan.resultFile()).writeOut(results);
  }

  private Outcome time(Case next) throws RunnerException {
    var log = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL);
    try {
      RunResult run = new Runner(options(next), log).runSingle();
      results.add(run);
      Result<?> time = run.getPrimaryResult();
      return new Outcome.Timed(
          time.getScore() * SECONDS_PER_MICROSECOND,
          time.getScoreError() * SECONDS_PER_MICROSECOND);
    } catch (RunnerException e) {
      return new Outcome.Untimed(Outcome.Cause.WRONG, wrongAnswerIn(e).orElseThrow(() -> e));
    }
  }

  private Options options(Case next) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(next.benchmark()) + "$")
            .mode(
                next.pace() == Stopwatch.Pace.SINGLE_SHOT ? Mode.SingleShotTime : Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .shouldFailOnError(true)
            .jvmArgs(plan.forkOptions().toArray(String[]::new));
    next.parameters().forEach(options::param);
    Schedule schedule =
        switch (next.pace()) {
          case FAST -> Schedule.of(plan.effort());
          case SLOW -> Schedule.ofSlowCalls(plan.effort());
          case SINGLE_SHOT -> Schedule.ofSingleShots(plan.effort());
        };
    return schedule.applyTo(options).build();
  }

  /** JMH passes on a fork's exceptions as suppressed ones of a cause. */
  static Optional<String> wrongAnswerIn(Throwable fault) {
    if (fault instanceof WrongAnswerException) {
      return Optional.ofNullable(fault.getMessage());
    }
    return Stream.concat(Stream.ofNullable(fault.getCause()), Arrays.stream(fault.getSuppressed()))
        .flatMap(inner -> wrongAnswerIn(inner).stream())
        .findFirst();
  }
}
