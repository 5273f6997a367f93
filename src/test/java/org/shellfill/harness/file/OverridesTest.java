package org.shellfill.harness.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Profile;
import org.shellfill.harness.file.Sample.Case;
import org.shellfill.harness.file.Sample.Degrees;
import org.shellfill.harness.file.Sample.Levels;
import org.shellfill.harness.file.Sample.Method;

class OverridesTest {
  private static final ExperimentFile DEMO = ExperimentFile.parse("demo.toml", Sample.TOML);
  private static final ExperimentFile OTHER =
      ExperimentFile.parse("v1.2.toml", "parameters.mu = 1");

  private static Sample set(String... options) {
    ExperimentFile paper = DEMO.withProfile(Profile.PAPER);
    return Overrides.apply(List.of(options), List.of(paper)).get(0).parameters(Sample.class);
  }

  @Test
  void readsValuesAsPeopleTypeThem() {
    assertThat(set("levels=9..11").levels()).isEqualTo(new Levels(9, 11));
    assertThat(set("levels=9").levels()).isEqualTo(new Levels(9, 9));
    assertThat(set("radii=2, 4").radii()).containsExactly(2, 4);
    assertThat(set("radii=[2,4]").radii()).containsExactly(2, 4);
    assertThat(set("radii=7").radii()).containsExactly(7);
    assertThat(set("methods=[direct]").methods()).containsExactly(Method.DIRECT);
    assertThat(set("methods=direct,semi-implicit").methods()).containsExactly(Method.values());
    assertThat(set("mu=9", "mu=.5").mu()).isEqualTo(0.5);
    assertThat(set("formula=max(x, y)").formula()).isEqualTo("max(x, y)");
    assertThat(set("demo.seed=12345678901").seed()).contains(12345678901L);
    assertThat(set("cases.rough.angle=7").cases().get("rough"))
        .isEqualTo(new Case(0.25, new Degrees(7)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mu         | expected KEY=VALUE
          mu=        | expected KEY=VALUE
          a..b=1     | 'a..b' is not a key
          nu=1       | nu: unknown key; did you mean 'mu'?
          mu=1,5     | mu: expected a number, found a list
          mu=nan     | mu: a number must be finite
          mu=1e999   | mu: a number must be finite
          mu=-1      | mu: must be positive
          mu.x=1     | mu: expected a number, found a table
          radii=3,,5 | radii: the list has an empty item
          radii=500  | radii: must be at most 100
          """)
  void aFaultNamesTheOption(String option, String message) {
    assertThatThrownBy(() -> set(option))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set " + option + ": " + message);
  }

  @Test
  void aKeyGoesToTheExperimentsThatHaveIt() {
    assertThat(Overrides.apply(List.of("mu=2", "radii=4", "v1.2.mu=3"), List.of(DEMO, OTHER)))
        .extracting(ExperimentFile::overrides)
        .containsExactly(List.of("mu=2", "radii=4"), List.of("mu=2", "mu=3"));
  }

  @Test
  void aKeyThatNoExperimentHasIsRefused() {
    assertThatThrownBy(() -> Overrides.apply(List.of("radius=4"), List.of(DEMO, OTHER)))
        .hasMessageStartingWith(
            "--set radius=4: no experiment has this key; did you mean 'radii'?");
  }
}
