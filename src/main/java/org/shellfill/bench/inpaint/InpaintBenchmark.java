package org.shellfill.bench.inpaint;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.shellfill.inpaint.Damage;

/**
 * The timed call, public only because JMH needs that: one whole frame. Its arrays would not fit in
 * the small young generation that the other suites use.
 */
@State(Scope.Thread)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1536m", "-Xmn640m"})
public class InpaintBenchmark {

  @Param("SMALL_CRACKS")
  public String frame = "";

  @Param("GUIDEFILL")
  public String method = "";

  private @Nullable Damage damage;
  private Contender.@Nullable Fill fill;

  /** For JMH. */
  public InpaintBenchmark() {}

  @Setup
  public void prepare() {
    damage = Frame.valueOf(frame).damage();
    fill = Contender.valueOf(method).on(damage);
  }

  @Benchmark
  public void fill() {
    requireNonNull(fill).run();
  }

  @TearDown
  public void checkAnswer() {
    Frame.valueOf(frame).check(requireNonNull(damage).hole(), requireNonNull(fill).result());
  }
}
