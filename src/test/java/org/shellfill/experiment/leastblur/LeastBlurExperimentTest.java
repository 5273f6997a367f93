package org.shellfill.experiment.leastblur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.Verdict;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

class LeastBlurExperimentTest {

  private static Trial run(StripBackend backend, String... overrides) {
    return Trial.of("least-blur", LeastBlurExperiment::of, backend, overrides);
  }

  @Test
  void everyClaimHolds() {
    assertThat(run(Trial.CPU).verdicts("")).hasSize(9).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void noneFailsAtOtherRadiiAndWeights() {
    for (String mu : List.of("mu=0", "mu=7", "mu=1e4")) {
      Trial trial =
          run(
              Trial.CPU,
              mu,
              "radius=5",
              "radii=2,17",
              "angles=1.3,11,45,61,90",
              "edge_angles=2,4,33,90");
      assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    }
  }

  @Test
  void aWrongInpainterFails() {
    Trial wrong = run(WrongInpainter.shiftedBy(0.05), "angles=2,60", "edge_angles=30");

    for (String claim : List.of("no-kinking", "attains-optimum", "a-ninth")) {
      assertThat(wrong.verdicts(claim)).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void cubicGhostPixelsNeitherKinkNorAddVariance() {
    Angle guide = Angle.degrees(10);
    List<Tap> taps = cubicTaps(guide);
    ToDoubleFunction<Tap> stray = tap -> tap.dx() - tap.dy() * guide.cos() / guide.sin();

    for (int power = 0; power <= 2; power++) {
      double moment = 0;
      for (Tap tap : taps) {
        moment += tap.weight() * Math.pow(stray.applyAsDouble(tap), power);
      }
      assertThat(moment).isCloseTo(power == 0 ? 1 : 0, within(1e-12));
    }
    assertThat(taps).allMatch(tap -> tap.dy() <= 0).anyMatch(tap -> tap.weight() < 0);
  }

  @Test
  void theSignedFillSatisfiesEveryPixelsEquation() {
    int width = 32;
    List<Tap> taps = cubicTaps(Angle.degrees(10));
    Strip.KnownPixels known = (x, y) -> Math.sin(x * x + 7.0 * y);
    Strip.KnownPixels image =
        (x, y) -> y <= 0 ? known.at(x, y) : SignedFill.row(taps, width, known, y)[x];

    for (int x = 0; x < width; x++) {
      double average = 0;
      for (Tap tap : taps) {
        average += tap.weight() * image.at(Math.floorMod(x + tap.dx(), width), 2 + tap.dy());
      }
      assertThat(image.at(x, 2)).isCloseTo(average, within(1e-12));
    }
  }

  private static List<Tap> cubicTaps(Angle guide) {
    return CubicGhosts.taps(Method.semiImplicitGuidefill(3, 100).points(guide.unit()));
  }
}
