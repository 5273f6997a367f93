package org.shellfill.bench.inpaint;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Request;
import org.shellfill.bench.Suite.Report;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.spline.SplineDetector;

class InpaintSuiteTest {

  private static final Damage CRACKED = Frame.SMALL_CRACKS.damage();

  private static final Map<String, Outcome> TIMES =
      Map.of(
          "GUIDEFILL", new Outcome.Timed(0.2, 0.01),
          "TELEA", new Outcome.Timed(0.51, 0.02),
          "COHERENCE_TRANSPORT", new Outcome.Timed(3, 0.1),
          "LEAST_BLUR", new Outcome.Untimed(Outcome.Cause.WRONG, "it is blank"),
          "OPENCV", new Outcome.Timed(1, 0.01));

  @Test
  void theFramesHaveTheStatedDamageAndEdgesToFind() {
    assertThat(CRACKED.hole().count() / (1920.0 * 1080)).isCloseTo(0.026, within(0.001));
    assertThat(Frame.DISC.damage().hole().count()).isCloseTo(1_000_000, within(1000));
    assertThat(SplineDetector.defaults().detect(CRACKED)).hasSizeGreaterThan(100);
  }

  @Test
  void onlyAMendedFramePassesTheCheck() {
    Image mended = Guidefill.direct().inpaint(CRACKED).image();
    Frame.SMALL_CRACKS.check(CRACKED.hole(), mended);

    Image halfDone = Guidefill.direct().withMaxShells(1).inpaint(CRACKED).image();
    assertThatThrownBy(() -> Frame.SMALL_CRACKS.check(CRACKED.hole(), halfDone))
        .hasMessageContaining("does not continue");
    Image spotted = mended.edited(editor -> editor.set(0, 0, 0, 0));
    assertThatThrownBy(() -> Frame.SMALL_CRACKS.check(CRACKED.hole(), spotted))
        .hasMessageContaining("known pixel (0, 0)");
  }

  @Test
  void eachTargetIsJudgedAgainstOpenCv() {
    Report report = run(Optional.empty());

    assertThat(report.failed()).isFalse();
    assertThat(report.verdict())
        .containsPattern("guidefill .* 0.200 +0.250 +met *\n")
        .containsPattern("telea .* 0.510 +0.500 +missed, within error")
        .containsPattern("coherence-transport .* 3.000 +2.500 +missed *\n");
  }

  @Test
  void withoutOpenCvItsRowIsSkippedUnlessAskedFor() {
    assertThat(run(Optional.of("fetch it")).verdict())
        .contains("opencv was skipped: fetch it", "not judged");
    assertThatThrownBy(() -> run(Optional.of("fetch it"), "opencv")).hasMessage("fetch it");
  }

  @Test
  void aWrongAnswerFailsTheRunAndAnUnknownMethodIsRefused() {
    assertThat(run(Optional.empty(), "least-blur").failed()).isTrue();
    assertThatThrownBy(() -> run(Optional.empty(), "sor")).hasMessageEndingWith("not sor");
  }

  private static Report run(Optional<String> whyNoOpenCv, String... only) {
    Request request =
        new Request(
            Effort.QUICK, List.of(only), List.of(), List.of(), List.of(), OptionalInt.empty());
    return new InpaintSuite(request, whyNoOpenCv)
        .run(
            cases ->
                cases.stream()
                    .collect(toMap(c -> c, c -> TIMES.get(c.parameters().get("method")))));
  }
}
