package org.shellfill.experiment.sobolev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Inpainter;

class SobolevExperimentTest {

  private static final ExperimentFile FILE = ExperimentFile.resource("experiments/sobolev.toml");

  @Test
  void differencesHelpASmallPatch() {
    List<Swatch> swatches = FILE.parameters(Parameters.class).swatches(Swatch.Gap.SMALL);
    Fills fills = new Fills(Fills.sweepOf(List.of(), own -> own), Measurements.onDemand());

    assertThat(fills.lead(swatches, Published.USUAL, Published.of(3, 0)).isClearlyPositive())
        .isTrue();
  }

  @Test
  void theChessboardAndTheLineComeBackExactly() {
    for (Drawing drawing : List.of(Drawing.CHESSBOARD_PIXELS, Drawing.CHESSBOARD, Drawing.LINE)) {
      assertThat(Result.of(Published.USUAL.inpainter(), drawing).error()).isZero();
    }
  }

  @Test
  void aMethodThatDoesNothingFails() {
    Inpainter idle = (damage, execution) -> new Inpainted(damage.image(), 0, 0, List.of());
    Trial trial = Trial.of(new SobolevExperiment(FILE, own -> idle));

    for (String claim :
        List.of(
            "differences-help",
            "small-patch",
            "chessboard",
            "line-connects",
            "triangle",
            "kanizsa",
            "fewer-ties",
            "training",
            "energy-falls",
            "structure-settles-sooner")) {
      assertThat(trial.verdicts(claim)).as(claim).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void regionsTellAWholeFigureFromABrokenOne() {
    assertThat(Regions.of(Drawing.inked(Drawing.KANIZSA.truth()))).isEqualTo(new Regions(4, 2));
    assertThat(Regions.of(Drawing.inked(Drawing.LINE.truth()).without(Drawing.LINE.hole())))
        .isEqualTo(new Regions(2, 1));
  }

  @Test
  void theMarginIsStudentsAtNinetyNinePercent() {
    Estimate estimate = Estimate.of(DoubleStream.of(1, 1, 1, 5));

    assertThat(estimate.standardError()).isEqualTo(1);
    assertThat(estimate.margin()).isCloseTo(5.841, within(1e-3));
    assertThat(estimate.isClearlyPositive()).isFalse();
  }

  @Test
  void anEvenPatchIsRefused() {
    assertThatThrownBy(
            () -> Trial.of("sobolev", SobolevExperiment::new, Trial.CPU, "largest_patch=12"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("odd");
  }
}
