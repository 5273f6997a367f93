package org.shellfill.experiment.limits;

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
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.StripBackend;

class TwoLimitsTest {

  private static final String FEW_DIRECTIONS = "direction_radius=\"5..24\"";

  private static Trial run(StripBackend backend, String... overrides) {
    return Trial.of("two-limits", TwoLimits::new, backend, overrides);
  }

  @Test
  void thePapersExamplesGetTheirVerdicts() {
    Trial trial = run(Trial.CPU, "radius=3,4", FEW_DIRECTIONS);

    assertThat(trial.verdicts(""))
        .hasSize(14)
        .doesNotContain(Verdict.FAILED)
        .containsOnlyOnce(Verdict.SKIPPED);
    assertThat(trial.claims("simultaneous-limit/example-2").get(0).note()).contains("saturated");
    assertThat(trial.verdicts("coincidence")).containsOnly(Verdict.DIFFERS);
    assertThat(trial.verdicts("square-law")).containsOnly(Verdict.DIFFERS);
    assertThat(trial.table("directions").where("example", 1).numbers("maerz_deg")[0])
        .isCloseTo(30.24, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mu=100",
        "mu=0",
        "angle=90",
        "angle=133",
        "method=guidefill",
        "first_data.norm=linf"
      })
  void otherSetUpsFailNothing(String override) {
    Trial trial =
        run(Trial.CPU, override, "radius=2,5", "levels=7,8", "path_radius=2", FEW_DIRECTIONS);

    assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    assertThat(trial.verdicts("much-closer/example-1")).containsOnly(Verdict.SKIPPED);
  }

  @Test
  void aWrongInpainterFails() {
    WrongInpainter sheared =
        new WrongInpainter(
            point -> {
              Offset at = point.offset();
              return new WeightedPoint(
                  new Offset(at.dx() - 0.2 * at.dy(), at.dy()), point.weight());
            });
    Trial wrong = run(sheared, "radius=3,4", "path_radius=4,5,6,8", FEW_DIRECTIONS);

    for (String claim :
        new String[] {
          "closer/example-1",
          "much-closer/example-1",
          "directions-meet/example-1",
          "fixed-ratio-direction",
          "simultaneous-limit/example-1",
          "coincidence",
          "square-law/example-1"
        }) {
      assertThat(wrong.verdicts(claim)).as(claim).containsOnly(Verdict.FAILED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radius=1",
        "levels=40",
        "mu=-1",
        "method=telea",
        "path_radius=41",
        "first_data.s=0"
      })
  void aBadParameterIsNamed(String override) {
    assertThatThrownBy(() -> run(Trial.CPU, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(override.substring(0, override.indexOf('=')));
  }
}
