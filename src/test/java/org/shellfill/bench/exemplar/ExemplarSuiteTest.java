package org.shellfill.bench.exemplar;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Request;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.bench.Suite.Report;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Metadata;
import org.shellfill.opencl.TestDevice;

class ExemplarSuiteTest {

  @TempDir Path folder;

  @Test
  void bothBackEndsGiveTheRehearsedPixels() {
    TestDevice.get();
    Report report = run(64, List.of(), benchmark -> {});

    assertThat(report.failed()).isFalse();
    assertThat(report.verdict()).contains("the same pixels", "3 ± 0.1 s (3×)");
    assertThat(report.tables().get(0).where("backend", "opencl").numbers("ratio"))
        .containsExactly(3, 3);
  }

  @Test
  void oneWrongPixelFailsTheRun() {
    Path other = folder.resolve("other.png");
    Image spotted = texture(64).edited(editor -> editor.set(0, 0, 0, 0));
    ImageFile.write(spotted, Metadata.NONE, other);

    Report report = run(64, List.of("cpu"), benchmark -> benchmark.image = other.toString());

    assertThat(report.failed()).isTrue();
    assertThat(report.verdict())
        .contains("sobolev on cpu gave a WRONG answer")
        .doesNotContain("the same pixels");
  }

  @Test
  void badInputIsRefused() {
    assertRefused(30, "cpu", "too small");
    assertRefused(45, "cpu", "no room for a patch");
    assertRefused(64, "sor", "not sor");
  }

  private void assertRefused(int side, String only, String message) {
    assertThatThrownBy(() -> run(side, List.of(only), benchmark -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Report run(int side, List<String> only, Consumer<ExemplarBenchmark> tamper) {
    Path file = folder.resolve("texture.png");
    ImageFile.write(texture(side), Metadata.NONE, file);
    Request request =
        new Request(Effort.QUICK, only, List.of(), List.of(), List.of(), OptionalInt.empty());
    return new ExemplarSuite(request, Optional.of(file), new PrintWriter(new StringWriter()))
        .run(cases -> cases.stream().collect(toMap(c -> c, c -> shoot(c, tamper))));
  }

  private static Image texture(int side) {
    return new Weave(side).damage().image();
  }

  /** Runs a case as JMH would, but makes up its time. */
  private static Outcome shoot(Case shot, Consumer<ExemplarBenchmark> tamper) {
    ExemplarBenchmark benchmark = new ExemplarBenchmark();
    benchmark.method = shot.parameters().get("method");
    benchmark.device = Integer.parseInt(shot.parameters().get("device"));
    benchmark.image = shot.parameters().get("image");
    benchmark.checksum = Long.parseLong(shot.parameters().get("checksum"));
    tamper.accept(benchmark);
    benchmark.prepare();
    try {
      benchmark.fill();
      benchmark.checkAnswer();
      return new Outcome.Timed(benchmark.device == ExemplarBenchmark.CPU ? 1 : 3, 0.1);
    } catch (WrongAnswerException e) {
      return new Outcome.Untimed(Outcome.Cause.WRONG, e.getMessage());
    } finally {
      benchmark.release();
    }
  }
}
