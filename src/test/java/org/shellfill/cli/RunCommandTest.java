package org.shellfill.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.opencl.ChildProcess;

class RunCommandTest {

  private static final String OWN_FILE =
      """
      experiment = "convergence-table"
      [parameters]
      levels = "4..6"
      [parameters.stencils.mine]
      %s
      [[parameters.cases]]
      method = "mine"
      data = { s = 2, s_prime = 2 }
      """;

  private static final String TWO_POINTS =
      "points = [{dx=0, dy=-1, weight=1}, {dx=-1, dy=-1, weight=2}]";

  @TempDir Path folder;

  @Test
  void writesTheAgreedFilesAndThenUsesTheCache() throws IOException {
    String command =
        "run convergence-table kinking --set levels=4..5 --set angles=0..3 --set picture_angles=[] --out";

    assertThat(Shell.run(command, out()).succeeded().out()).contains("Verdicts:", "claims.csv");

    assertThat(header("claims.csv"))
        .isEqualTo("id,experiment,source,predicted,measured,tolerance,verdict,note");
    assertThat(header("convergence-table/rates.csv"))
        .isEqualTo("example,mu,s,s_prime,p,convention,level,error,rate,alpha");
    assertThat(header("kinking/kinking.csv"))
        .isEqualTo("method,radius,mu,angle_deg,measured_deg,predicted_deg,limit_deg");
    assertThat(out().resolve("convergence-table/table-published.tex")).isNotEmptyFile();
    assertThat(out().resolve("kinking/manifest.json")).content().contains("--set angles=0..3");
    assertThat(Shell.run(command + "=" + out() + " --dry-run").out())
        .containsPattern("kinking +22 +22 +0");
  }

  @Test
  void theNumbersDependOnNeitherThreadsNorEncoding() throws IOException {
    Path file = write(TWO_POINTS);
    Shell.run("run --threads 1 --out", out(), file).succeeded();
    String first = Files.readString(out().resolve("mine/rates.csv"));

    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), UTF_16);
    Shell.run("run --threads 3 --force --out", out(), file).succeeded();

    assertThat(out().resolve("mine/rates.csv")).hasContent(first);
  }

  @Test
  void editingAStencilIsNotHiddenByTheCache() throws IOException {
    Shell.run("run --out", out(), write(TWO_POINTS)).succeeded();
    Shell edited = Shell.run("run --out", out(), write(TWO_POINTS.replace("=2", "=3")));
    assertThat(edited.out()).contains("3 points measured, 0 cached");
  }

  @Test
  void aFailedClaimExitsWithOne() throws IOException {
    Shell tooCoarse =
        Shell.run("run --set levels=2..3 --set judged_from=3 --out", out(), write(TWO_POINTS));
    assertThat(tooCoarse.status()).isEqualTo(1);
    assertThat(out().resolve("claims.csv")).content().contains(",failed,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          point = []                                    | line 5 | 'points'
          points = [{dx=0, dy=-1, weight=-1}]           | line 5 | negative
          points = [{dx=0, dy=-1, weight=0}]            | line 4 | positive
          points = [{dx=1, dy=0, weight=1}]             | line 4 | no downward drift
          points = [{dx=0, dy=1, weight=1}]             | line 4 | no downward drift
          points = [{dx=0, dy=-500, weight=1}]          | line 5 | within 100
          neighbourhood = 'ball'                        | line 4 | 'weight'
          neighbourhood = 'ball'; weight = 'dx'         | mine   | negative
          neighbourhood = 'ball'; weight = '1/dx'       | mine   | finite
          neighbourhood = 'ball'; weight = 'exp(-dist)' | line 6 | distance
          neighbourhood = 'ball'; weight = '(dx'        | line 6 | formula
          neighbourhood = 'ball'; weight = 'mu'         | mu     | missing
          """)
  void aBadStencilIsRefusedBeforeAnyWork(String stencil, String place, String cause)
      throws IOException {
    Shell.run("run --out", out(), write(stencil.replace("; ", "\n")))
        .wasRefusedWith("mine.toml", place, cause);
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"levels=8..30, from 2 to 22", "radius=1000, from 1 to 100", "levls=8, levels"})
  void aBadOverrideIsRefusedBeforeAnyWork(String override, String cause) {
    Shell.run("run --set", override, "--out", out()).wasRefusedWith(cause);
    assertThat(out()).doesNotExist();
  }

  @Test
  void withoutSlurmTheExecutorIsRefused() throws Exception {
    ProcessBuilder command =
        ChildProcess.plainJava(
            Main.class.getName(),
            "run",
            "kinking",
            "--backend=reference",
            "--executor=slurm",
            "--out=" + out());
    command.environment().put("PATH", folder.toString());

    ChildProcess run = ChildProcess.run(command, folder);

    new Shell(run.exitCode(), run.out(), run.err()).wasRefusedWith("Slurm", "not on the PATH");
    assertThat(out()).doesNotExist();
  }

  private Path out() {
    return folder.resolve("results");
  }

  private Path write(String stencil) throws IOException {
    return Files.writeString(folder.resolve("mine.toml"), OWN_FILE.formatted(stencil));
  }

  private String header(String file) throws IOException {
    return Files.readAllLines(out().resolve(file)).get(0);
  }
}
