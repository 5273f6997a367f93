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
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.OpenClBackend;

/** The timed call, public only because JMH needs that: a whole fill, all scans included. */
@State(Scope.Thread)
public class ExemplarBenchmark {

  static final int CPU = -1;

  private static final int TINY_SIDE = 16;

  @Param("SOBOLEV")
  public String method = "";

  /** An OpenCL device's index, or −1 for the CPU. */
  @Param("-1")
  public int device;

  @Param(Scene.NO_FILE)
  public String image = "";

  @Param("512")
  public int size;

  /** Of the image that the CPU made in an untimed run. */
  @Param("0")
  public long checksum;

  private ExemplarSearch.Backend search = ExemplarSearch.cpu();
  private @Nullable Damage damage;
  private @Nullable Image answer;

  /** For JMH. */
  public ExemplarBenchmark() {}

  /** Filling one pixel builds the kernels, and is too little to warm the JVM. */
  @Setup
  public void prepare() {
    damage = new Scene(image, size).damage();
    if (device != CPU) {
      search = new OpenClBackend(OpenCl.devices().get(device));
    }
    Size tiny = new Size(TINY_SIDE, TINY_SIDE);
    Image flat = Image.of(tiny, Channels.GREY, SampleType.UINT8, (x, y, channel) -> 0);
    Method.valueOf(method).fill(new Damage(flat, Mask.of(tiny, (x, y) -> x + y == 0)), search);
  }

  @Benchmark
  public Image fill() {
    answer = Method.valueOf(method).fill(Objects.requireNonNull(damage), search);
    return answer;
  }

  @TearDown(Level.Iteration)
  public void checkAnswer() {
    Image filled = Objects.requireNonNull(answer);
    if (!new Scene(image, size).accepts(filled)) {
      throw new WrongAnswerException("the fill does not continue the texture");
    }
    if (Method.checksum(filled) != checksum) {
      throw new WrongAnswerException("its pixels differ from those of an untimed run on the CPU");
    }
  }

  @TearDown
  public void release() {
    if (search instanceof OpenClBackend openCl) {
      openCl.close();
    }
  }
}
