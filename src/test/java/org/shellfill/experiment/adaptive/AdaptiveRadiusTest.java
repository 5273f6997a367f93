package org.shellfill.experiment.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.harness.Verdict;
import org.shellfill.inpaint.shell.GuidedBall;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;

class AdaptiveRadiusTest {

  private static Trial run(GuidefillBackend backend, String... overrides) {
    return Trial.of(
        "adaptive-radius",
        (file, unused) -> new AdaptiveRadius(backend, file),
        Trial.CPU,
        overrides);
  }

  @Test
  void everyClaimHolds() {
    Trial trial = run(GuidefillBackend.cpu(), "angles=3,10,30");

    assertThat(trial.verdicts("")).hasSize(6).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.table("adaptive-radius").where("variant", "adaptive").numbers("reach"))
        .containsExactly(new double[] {20, 6, 3}, within(1.0));
  }

  @Test
  void noneFailsAtOtherRadiiAndWeights() {
    for (String mu : List.of("mu=0", "mu=20", "mu=1e4")) {
      Trial trial = run(GuidefillBackend.cpu(), mu, "radius=4", "max_radius=9", "angles=5,7,14,90");
      assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    }
  }

  @Test
  void aBallThatDoesNotGrowFails() {
    GuidefillBackend stunted =
        (canvas, guide, asked, execution) ->
            GuidefillBackend.cpu()
                .fill(
                    canvas,
                    guide,
                    new GuidefillSettings(
                        new GuidedBall(3, true), asked.scheme(), asked.ordering(), asked.solver()),
                    execution);
    Trial wrong = run(stunted, "angles=10");

    for (String claim : List.of("direction", "blur", "no-kinking")) {
      assertThat(wrong.verdicts(claim)).containsOnly(Verdict.FAILED);
    }
  }
}
