package org.shellfill.experiment.blur;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.StripBackend;

class BlurExperimentTest {

  private static Trial run(StripBackend backend, String... overrides) {
    Stream<String> small =
        Stream.of("angles=[0, 10, 45, 73]", "size=20", "sizes=[30]", "levels=[11, 12]");
    return Trial.of(
        "blur",
        BlurExperiment::of,
        backend,
        Stream.concat(small, Arrays.stream(overrides)).toArray(String[]::new));
  }

  @Test
  void theConjectureHoldsOnceItsCellsAreCentred() {
    Trial trial = run(Trial.CPU);
    assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    for (String claim : List.of("figure-24-centred", "variance", "order-centred/guidefill-0")) {
      assertThat(trial.verdicts(claim)).as(claim).containsOnly(Verdict.REPRODUCED);
    }
    for (String claim : List.of("figure-24-as-printed", "overshoot", "agree-at-zero")) {
      assertThat(trial.verdicts(claim)).as(claim).containsOnly(Verdict.DIFFERS);
    }
  }

  @Test
  void anotherSetUpSkipsOnlyThePapersFigures() {
    Trial trial = run(Trial.CPU, "radius=4", "mu=7");
    assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED);
    assertThat(trial.verdicts("figure")).containsOnly(Verdict.SKIPPED);
    assertThat(trial.verdicts("variance")).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void aWrongInpainterFails() {
    Trial trial = run(WrongInpainter.shiftedBy(0.25));
    for (String claim :
        List.of("figure", "overshoot", "exact-law", "variance", "order-centred/guidefill-0")) {
      assertThat(trial.verdicts(claim)).as(claim).containsOnly(Verdict.FAILED);
    }
  }
}
