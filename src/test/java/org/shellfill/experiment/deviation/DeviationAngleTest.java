package org.shellfill.experiment.deviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.StripBackend;

class DeviationAngleTest {

  private static Trial run(StripBackend backend, String... overrides) {
    return Trial.of("deviation-angle", DeviationAngle::new, backend, overrides);
  }

  @Test
  void theInpainterApproachesTheLimit() {
    Trial trial = run(Trial.CPU, "radius=2,7,28", "mu=0,37", "angle_step=11");

    assertThat(trial.verdicts("")).hasSize(10).containsOnly(Verdict.REPRODUCED);
    double[] misses = trial.table("approach").where("weight", "eq11-mu37").numbers("mean_miss_deg");
    assertThat(misses[2]).isLessThan(misses[1] / 4);
    assertThat(trial.table("edge").all().numbers("limit_deg")[0]).isCloseTo(16.8, within(0.05));
  }

  @Test
  void aWrongInpainterFailsEveryMeasuredClaim() {
    Trial wrong = run(WrongInpainter.shiftedBy(2), "radius=12", "mu=10", "angle_step=30");

    assertThat(wrong.verdicts("approach")).containsOnly(Verdict.FAILED);
    assertThat(wrong.verdicts("edge-inpainted")).containsOnly(Verdict.FAILED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=1", "radius=101", "mu=-1", "angle_step=0"})
  void aBadParameterIsNamed(String override) {
    assertThatThrownBy(() -> run(Trial.CPU, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(override.substring(0, override.indexOf('=')));
  }
}
