package org.shellfill.bench.strip;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Precision;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.StripBackend;

/** Fills a square and measures its errors. Public only because JMH needs that. */
@State(Scope.Thread)
public class StripBenchmark {

  /** Vector code is many times slower until it is compiled, which outlasts JMH's warm-up. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  private static final int MAX_WARM_UP_SIZE = 8192;

  /** At s = 1/2 a foot's rounding, ε, moves the limit by √ε; this allows for a few such steps. */
  private static final int ROUNDINGS = 16;

  @Param("cpu")
  public String backend = "";

  @Param("0")
  public int device;

  @Param("CONSTANT")
  public String workload = "";

  @Param("128")
  public int size;

  /** With {@link #l2} and {@link #linf}, the answer to expect. */
  @Param("0")
  public double l1;

  @Param("0")
  public double l2;

  @Param("0")
  public double linf;

  private @Nullable StripBackend opened;
  private @Nullable ErrorNorms answer;

  /** For JMH. */
  public StripBenchmark() {}

  @Setup
  public void prepare() {
    opened = Backend.named(backend).open(device);
    long start = System.nanoTime();
    while (Backend.named(backend) == Backend.CPU && System.nanoTime() - start < WARM_UP.toNanos()) {
      errorsAt(Math.min(size, MAX_WARM_UP_SIZE));
    }
  }

  @Benchmark
  public ErrorNorms errors() {
    answer = errorsAt(size);
    return answer;
  }

  @TearDown(Level.Iteration)
  public void checkAnswer() {
    Precision precision = opened().description().precision();
    requireClose(Objects.requireNonNull(answer), new ErrorNorms(l1, l2, linf), precision);
  }

  /** Comes last, so that other sizes do not disturb the compiled code. */
  @TearDown
  public void checkAgainstReference() {
    try (StripBackend timed = opened()) {
      var small = Workload.valueOf(workload).problem(Backend.REFERENCE_SIZE);
      ErrorNorms expected = new ReferenceBackend().errors(small);
      requireClose(timed.errors(small), expected, timed.description().precision());
    }
  }

  static void requireClose(ErrorNorms actual, ErrorNorms expected, Precision precision) {
    double tolerance = ROUNDINGS * Math.sqrt(precision.epsilon());
    if (!(Math.abs(actual.l1() - expected.l1()) <= tolerance
        && Math.abs(actual.l2() - expected.l2()) <= tolerance
        && Math.abs(actual.linf() - expected.linf()) <= tolerance)) {
      throw new WrongAnswerException("the answer is " + actual + ", not " + expected);
    }
  }

  private ErrorNorms errorsAt(int side) {
    return opened().errors(Workload.valueOf(workload).problem(side));
  }

  private StripBackend opened() {
    return Objects.requireNonNull(opened);
  }
}
