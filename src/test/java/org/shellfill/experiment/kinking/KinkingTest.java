package org.shellfill.experiment.kinking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.experiment.Catalogue.KINKING;

import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Selection;

class KinkingTest {

  @Test
  void everyDegreeFollowsThePrediction() {
    Trial trial = Trial.of(KINKING, Trial.CPU);

    assertThat(trial.table("kinking").rows()).hasSize(3 * 2 * 180);
    assertThat(trial.verdicts("")).hasSize(12).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void soDoOtherRadiiAndSofterWeights() {
    Trial trial =
        Trial.of(KINKING, Trial.CPU, "radius=2,7", "mu=0,6,300", "angles=\"0..179 step 12.7\"");
    assertThat(trial.verdicts("centre-of-mass")).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.verdicts("limit-curve")).doesNotContain(Verdict.FAILED);
  }

  @Test
  void leastBlurFollowsEveryGuideButTheHorizontal() {
    Trial trial = Trial.of(KINKING, Trial.CPU, "methods=least-blur", "radius=1,3,5");

    assertThat(trial.verdicts("")).hasSize(6).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void aWrongInpainterFailsEveryClaim() {
    Trial wrong = Trial.of(KINKING, WrongInpainter.shiftedBy(0.02), "angles=10,60,90");
    assertThat(wrong.verdicts("")).containsOnly(Verdict.FAILED);
  }

  @Test
  void aSingularRowSystemIsReportedAndNotMeasured() {
    Trial trial = Trial.of(KINKING, Trial.CPU, "angles=0,1", "radius=3");

    Selection horizontal =
        trial.table("kinking").where("method", "semi-implicit-guidefill").where("angle_deg", 0);
    assertThat(horizontal.cells("measured_deg")).containsExactly(Cell.empty());
    assertThat(horizontal.cells("predicted_deg")).containsExactly(Cell.empty());
    assertThat(trial.claims("centre-of-mass/semi").get(0).note()).contains("no line at 0°");
  }

  @Test
  void aFormulaForMaerzsWeightIsGuidefill() {
    Trial trial =
        Trial.of(
            KINKING,
            Trial.CPU,
            "methods=mine,guidefill",
            "angles=5,73",
            "stencils.mine={neighbourhood='rotated-ball', weight='1/distance',"
                + " exponent='-(mu*across/r)^2/2'}");

    assertThat(trial.table("kinking").where("method", "mine").numbers("measured_deg"))
        .containsExactly(
            trial.table("kinking").where("method", "guidefill").numbers("measured_deg"),
            within(1e-9));
  }

  @Test
  void guidesBeyondAHalfTurnArePlottedWithinIt() {
    Trial trial = Trial.of(KINKING, Trial.CPU, "angles=-30,400", "radius=3");

    Selection plotted = trial.table("misses").where("method", "guidefill");
    assertThat(plotted.numbers("angle_deg")).containsExactly(400, -30);
    assertThat(plotted.numbers("guide_line_deg")).containsExactly(40, 150);
    assertThat(plotted.numbers("measured_deg"))
        .containsExactly(new double[] {40, 150}, within(0.1));
  }
}
