package org.shellfill.harness.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Profile;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.file.Sample.Case;
import org.shellfill.harness.file.Sample.Degrees;
import org.shellfill.harness.file.Sample.Levels;
import org.shellfill.harness.file.Sample.Method;

class ExperimentFileTest {
  @TempDir Path folder;

  private static ExperimentFile file(String toml) {
    return ExperimentFile.parse("demo.toml", toml);
  }

  @Test
  void bindsEveryKindOfComponent() {
    assertThat(file(Sample.TOML).parameters(Sample.class))
        .isEqualTo(
            new Sample(
                40,
                List.of(3, 5),
                List.of(Method.SEMI_IMPLICIT),
                new Levels(8, 10),
                Map.of("rough", new Case(0.5, new Degrees(20))),
                null,
                Optional.empty()));
  }

  @Test
  void missingProfilesFallBack() {
    ExperimentFile deep = file(Sample.TOML).withProfile(Profile.DEEP);
    assertThat(deep.parameters(Sample.class).levels()).isEqualTo(new Levels(8, 17));
    assertThat(deep.parameters(Sample.class).cases())
        .containsEntry("rough", new Case(0.25, new Degrees(20)));
    ExperimentFile onlyDeep = file(Sample.TOML.replace("profiles.paper", "profiles.deep"));
    assertThat(onlyDeep.withProfile(Profile.PAPER).parameters(Sample.class).levels())
        .isEqualTo(new Levels(8, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title =        | titel =         | line 1: titel: unknown key; did you mean 'title'?
          title =        | format=2\\nx =  | line 1: format: format 2 needs a newer shellfill
          mu = 40        | nu = 40         | line 3: parameters.nu: unknown key; did you mean 'mu'?
          mu = 40        | # none          | line 2: parameters: the key 'mu' is missing
          mu = 40        | mu = "40"       | line 3: parameters.mu: expected a number, found the text "40"
          mu = 40        | mu = nan        | line 3: parameters.mu: a number must be finite
          mu = 40        | mu = -inf       | line 3: parameters.mu: a number must be finite
          mu = 40        | mu = 2020-01-01 | line 3: parameters.mu: no key takes a date
          mu = 40        | mu = [40]       | line 3: parameters.mu: expected a number, found a list
          mu = 40        | mu = 4,5        | line 3: not valid TOML
          mu = 40        | mu=1\\nmu=2     | line 4: not valid TOML
          mu = 40        | mu = -1         | line 3: parameters.mu: must be positive
          5]             | 2.5]            | line 5: parameters.radii[1]: expected a whole number, found 2.5
          5]             | 9999999999]     | line 5: parameters.radii[1]: 9999999999 is out of range
          5]             | 500]            | line 5: parameters.radii[1]: must be at most 100
          semi-implicit  | semi_implicit   | line 6: parameters.methods: expected one of direct, semi-implicit;
          8..10          | 10..8           | line 7: parameters.levels: levels must rise
          "8..10"        | true            | line 7: parameters.levels: expected a text in quotes, found true
          s_prime = 0.5  | sprime = 0.5    | line 9: parameters.cases.rough.sprime: unknown key; did you mean 's_prime'?
          s_prime = 0.5  | s_prime = -1    | line 8: parameters.cases.rough: too rough
          levels = "8..17" | level = 1     | line 12: profiles.paper.level: unknown key; did you mean 'levels'?
          0.25           | "x"             | line 13: profiles.paper.cases.rough.s_prime: expected a number
          profiles.paper | profiles.papre  | line 11: profiles.papre: unknown key; did you mean 'paper'?
          reason =       | # reason =      | line 17: claims.rate.tolerance: needs a reason
          0.01           | -0.01           | line 17: claims.rate.tolerance: must not be negative
          paper_is_off   | # paper_is_off  | line 20: claims.rate.expect: needs paper_is_off
          expect = 2     | expect = true   | line 20: claims.rate.expect: expected a number or a text
          """)
  void aFaultNamesFileLineAndKey(String good, String bad, String message) {
    String toml = Sample.TOML.replace(good, bad.replace("\\n", "\n"));
    assertThatThrownBy(() -> file(toml).parameters(Sample.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("demo.toml, " + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatEditorsSave(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      String text = mark + Sample.TOML.replace("\n", "\r\n");
      Path path = Files.writeString(folder.resolve("demo.toml"), text, Charset.forName(charset));
      ExperimentFile read = ExperimentFile.read(path);
      assertThat(read.title()).isEqualTo("Größe μ");
      assertThat(read.resolvedParameters()).isEqualTo(file(Sample.TOML).resolvedParameters());
    }
  }

  @Test
  void doesNotGuessACodePage() throws IOException {
    Path path = Files.writeString(folder.resolve("old.toml"), "\n\ntitle = \"Größe\"", ISO_8859_1);
    assertThatThrownBy(() -> ExperimentFile.read(path))
        .hasMessage(path + ", line 3: this is not UTF-8 or UTF-16 text; save it as UTF-8");
  }

  @Test
  void refusesWhatIsNoFile() {
    assertThatThrownBy(() -> ExperimentFile.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> ExperimentFile.read(folder.resolve("x.toml")))
        .hasMessageEndingWith("no such file");
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> file("title = " + "[".repeat(50_000) + "]".repeat(50_000)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void readsFromTheClassPath() {
    ExperimentFile packed = ExperimentFile.resource("org/shellfill/harness/file/packed.toml");
    assertThat(List.of(packed.name(), packed.kind(), packed.title()))
        .containsExactly("packed", "packed", "Packed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "..", "../x", "a\\b", ".cache", "claims.csv", "Index.HTML"})
  void refusesANameThatCannotBeAFolder(String stem) {
    assertThatThrownBy(() -> ExperimentFile.parse(stem + ".toml", ""))
        .hasMessageEndingWith("rename the file");
  }

  @Test
  void checksTheKind() {
    assertThatThrownBy(() -> file("experiment = 'kinkng'").checkKind(List.of("blur", "kinking")))
        .hasMessageContaining(
            "line 1: experiment: unknown experiment 'kinkng'; did you mean 'kinking'");
    assertThatThrownBy(() -> file("").checkKind(List.of("blur")))
        .hasMessageStartingWith("demo.toml: experiment: missing");
  }

  @Test
  void borrowsClaimsUnderItsOwnName() {
    ExperimentFile mine = ExperimentFile.parse("mine.toml", "");
    assertThatThrownBy(() -> mine.claim("rate")).hasMessageContaining("[claims.rate] is missing");
    var claim = mine.withDefaultClaims(file(Sample.TOML)).claim("rate").near(1, 2);
    assertThat(claim.experiment()).isEqualTo("mine");
    assertThat(claim.verdict()).isEqualTo(Verdict.DIFFERS);
  }

  @Test
  void refusesAnUnknownClaim() {
    assertThatThrownBy(() -> file(Sample.TOML).checkClaimIds(List.of("angle", "rates")))
        .hasMessageContaining("line 14: claims.rate: unknown claim; did you mean 'rates'?");
  }
}
