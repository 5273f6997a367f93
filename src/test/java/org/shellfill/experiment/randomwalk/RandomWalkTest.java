package org.shellfill.experiment.randomwalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.StripBackend;

class RandomWalkTest {

  private static Trial run(StripBackend backend, String... overrides) {
    Stream<String> small = Stream.of("angles=[5, 60, 110]", "height=31", "walks=[2000]");
    return Trial.of(
        "random-walk",
        RandomWalk::new,
        backend,
        Stream.concat(small, Arrays.stream(overrides)).toArray(String[]::new));
  }

  @Test
  void theWalkExplainsTheInpainterButLemmaOneNeedsItsSine() {
    Trial trial = run(Trial.CPU, "levels=[9, 10]");
    assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    assertThat(trial.verdicts("identity")).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.verdicts("spread/telea")).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.verdicts("mean-bound-in-general")).containsOnly(Verdict.DIFFERS);
  }

  @Test
  void otherRadiiAndWeightsFailNothing() {
    assertThat(run(Trial.CPU, "radius=4", "mu=6", "levels=[5]").verdicts(""))
        .doesNotContain(Verdict.FAILED);
  }

  @Test
  void aWrongInpainterFails() {
    Trial trial = run(WrongInpainter.shiftedBy(0.25), "levels=[5]");
    for (String claim : List.of("identity", "elimination", "monte-carlo", "mean-bound")) {
      assertThat(trial.verdicts(claim)).as(claim).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void aWalkThatNeverStopsIsRefusedBeforeAnyWork() {
    assertThatThrownBy(
            () -> run(Trial.CPU, "cases=[{method = \"semi-implicit-guidefill\", angle = 0}]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("singular");
  }
}
