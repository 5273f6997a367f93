package org.shellfill.experiment.implicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.file.Overrides;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.inpaint.Telea;

class FullyImplicitExperimentTest {

  @Test
  void theClaimsHold() {
    Trial trial = Trial.of(new FullyImplicitExperiment(file(), Trial.CPU));

    assertThat(trial.verdicts("")).hasSize(12).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void aShellMethodInItsPlaceFailsAndSoDoesASolveCutShort() {
    Stage wrong = new Stage(own -> own instanceof FullyImplicit ? Telea.defaults() : own);

    Trial trial =
        Trial.of(
            new FullyImplicitExperiment(
                file(), wrong, FullyImplicit.defaults().withMaxIterations(1)));

    for (String claim :
        List.of(
            "beats-shells/coherence-transport",
            "no-kinking",
            "blur-grows-linearly",
            "no-shock",
            "stays-in-range",
            "keeps-order",
            "converges")) {
      assertThat(trial.verdicts(claim)).as(claim).containsExactly(Verdict.FAILED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=1", "mu=-1", "deepest=40", "photos=no-such-folder"})
  void aBadParameterIsRefusedByName(String override) {
    assertThatThrownBy(() -> new FullyImplicitExperiment(file(override), Trial.CPU))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(override.substring(0, override.indexOf('=')));
  }

  private static ExperimentFile file(String... overrides) {
    Stream<String> small = Stream.of("size=96", "angles=10,73", "diameters=32,128");
    return Overrides.apply(
            Stream.concat(small, Stream.of(overrides)).toList(),
            List.of(ExperimentFile.resource("experiments/fully-implicit.toml")))
        .get(0);
  }
}
