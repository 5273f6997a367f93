package org.shellfill.experiment.straightedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shellfill.harness.Verdict.DIFFERS;
import static org.shellfill.harness.Verdict.FAILED;
import static org.shellfill.harness.Verdict.SKIPPED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.WrongStages;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Telea;
import org.shellfill.stencil.Angle;

class StraightEdgeTest {

  @Test
  void onlyThePlainTensorDiffersFromThePaper() {
    Trial trial = run(Stage.FAITHFUL);
    assertThat(with(FAILED, trial)).isEmpty();
    assertThat(with(SKIPPED, trial)).isEmpty();
    assertThat(with(DIFFERS, trial)).containsExactly("tensor-plain-fill");
  }

  @Test
  void otherSettingsPassOrAreSkipped() {
    Trial trial = run(Stage.FAITHFUL, "radius=4", "mu=40", "angle=22");
    assertThat(with(FAILED, trial)).isEmpty();
    assertThat(with(SKIPPED, trial)).contains("closed", "turn");
  }

  @Test
  void ignoringTheGuideFails() {
    Stage stage = WrongStages.always(Telea.defaults().withRadius(1).withGradient(false));
    assertThat(with(FAILED, run(stage)))
        .contains(
            "limit",
            "closed",
            "diffusion",
            "shock-arcs/guided",
            "shock-offset",
            "turn",
            "tensor-modified-fill",
            "circle-closes",
            "circle-sharp");
  }

  @Test
  void fillingFromTheShortSidesAloneFails() {
    Stage stage =
        WrongStages.always(
            CoherenceTransport.defaults()
                .withRadius(2)
                .withConstantGuide(Angle.degrees(0), 100)
                .withAdaptedDistance(0.5));
    assertThat(with(FAILED, run(stage)))
        .contains("normal-exact", "normal", "level-guide", "shock-arcs/telea");
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=2", "mu=1", "angle=30"})
  void badParametersAreNamed(String override) {
    assertThatThrownBy(() -> run(Stage.FAITHFUL, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(override.substring(0, override.indexOf('=')));
  }

  private static Trial run(Stage stage, String... overrides) {
    return Trial.of(
        "straight-edge", (file, backend) -> new StraightEdge(file, stage), Trial.CPU, overrides);
  }

  private static List<String> with(Verdict verdict, Trial trial) {
    return trial.findings().claims().stream()
        .filter(claim -> claim.verdict() == verdict)
        .map(claim -> claim.id().replace("straight-edge/", ""))
        .toList();
  }
}
