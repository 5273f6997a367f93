package org.shellfill.bench.strip;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.strip.cpu.VectorSupport;

/** Multiply-adds on all cores at once. Public only because JMH needs that. */
@State(Scope.Thread)
public class PeakBenchmark {

  static final int COUNT = 96 * 1024;

  private static final String KERNEL = "org.shellfill.simd.MultiplyAdds";
  private static final int WARM_UP_CALLS = 20_000;

  private @Nullable IntToDoubleFunction kernel;
  private double made;

  /** For JMH. */
  public PeakBenchmark() {}

  @Setup
  public void warmUp() throws ReflectiveOperationException {
    if (VectorSupport.obstacle().isPresent()) {
      throw new IllegalStateException("the peak cannot be measured without the Vector API");
    }
    kernel =
        Class.forName(KERNEL)
            .asSubclass(IntToDoubleFunction.class)
            .getConstructor(double.class)
            .newInstance(1.0);
    for (int call = 0; call < WARM_UP_CALLS; call++) {
      multiplyAdd();
    }
  }

  @Benchmark
  @Threads(Threads.MAX)
  public double multiplyAdd() {
    made = Objects.requireNonNull(kernel).applyAsDouble(COUNT);
    return made;
  }

  @TearDown(Level.Iteration)
  public void checkAnswer() {
    if (made != COUNT) {
      throw new WrongAnswerException(made + " multiply-adds were made, not " + COUNT);
    }
  }
}
