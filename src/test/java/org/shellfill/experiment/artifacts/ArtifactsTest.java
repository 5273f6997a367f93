package org.shellfill.experiment.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shellfill.harness.Verdict.FAILED;
import static org.shellfill.harness.Verdict.REPRODUCED;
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
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Telea;

class ArtifactsTest {

  private static final String SMALL = "width=[200,400]";

  @Test
  void everyClaimIsReproduced() {
    assertThat(run(Stage.FAITHFUL, SMALL).verdicts("")).hasSize(16).containsOnly(REPRODUCED);
  }

  @Test
  void otherSettingsPassOrAreSkipped() {
    Trial trial = run(Stage.FAITHFUL, SMALL, "radius=5", "mu=10", "angle=[50,110]");
    assertThat(with(FAILED, trial)).isEmpty();
    assertThat(with(SKIPPED, trial)).contains("lines-connect/50", "curve-breaks");
    assertThat(with(REPRODUCED, trial)).contains("lines-gap", "lines-blur");
  }

  @Test
  void guidefillWithoutItsRemediesFails() {
    Stage stage =
        WrongStages.detuning(
            Guidefill.class, it -> it.withGhostPixels(false).withSmartOrder(false));
    assertThat(with(FAILED, run(stage, SMALL)))
        .contains(
            "lines-connect/73",
            "lines-gap",
            "lines-blur",
            "order-connects",
            "order-shock",
            "curve-connects");
  }

  @Test
  void readingBystandersFails() {
    Stage stage = WrongStages.misreading(damage -> new Damage(damage.image(), damage.hole()));
    assertThat(with(FAILED, run(stage, SMALL, "angle=73"))).containsExactly("bystanders");
  }

  @Test
  void teleaWithoutItsGradientHasNoSpots() {
    Stage stage = WrongStages.detuning(Telea.class, it -> it.withGradient(false));
    assertThat(with(FAILED, run(stage, SMALL, "angle=73"))).containsExactly("spots-overshoot");
  }

  @Test
  void fillingNothingFails() {
    assertThat(with(FAILED, run(WrongStages.idle(), SMALL, "angle=73")))
        .contains(
            "lines-gap",
            "spots-stable",
            "curve-breaks",
            "degradation-depth",
            "degradation-resolution");
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=1", "mu=-1", "angle=10", "width=[200,410]", "width=400"})
  void badParametersAreNamed(String override) {
    assertThatThrownBy(() -> run(Stage.FAITHFUL, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(override.substring(0, override.indexOf('=')));
  }

  private static Trial run(Stage stage, String... overrides) {
    return Trial.of(
        "artifacts", (file, backend) -> new Artifacts(file, stage), Trial.CPU, overrides);
  }

  private static List<String> with(Verdict verdict, Trial trial) {
    return trial.findings().claims().stream()
        .filter(claim -> claim.verdict() == verdict)
        .map(claim -> claim.id().replace("artifacts/", ""))
        .toList();
  }
}
