package org.shellfill.bench.exemplar;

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
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;

/** The timed call, public only because JMH needs that: a whole fill, all scans included. */
@State(Scope.Thread)
public class ExemplarBenchmark {

  @Param("512")
  public int size;

  private @Nullable Damage damage;
  private @Nullable Image answer;

  /** For JMH. */
  public ExemplarBenchmark() {}

  @Setup
  public void prepare() {
    damage = new Weave(size).damage();
  }

  @Benchmark
  public Image fill() {
    Sobolev method = Sobolev.defaults().withPatch(5).withTrainingSet(TrainingSet.wholeImage());
    answer = method.inpaint(Objects.requireNonNull(damage)).image();
    return answer;
  }

  @TearDown(Level.Iteration)
  public void checkAnswer() {
    if (!new Weave(size).isContinuedBy(Objects.requireNonNull(answer))) {
      throw new WrongAnswerException("the fill does not continue the texture");
    }
  }
}
