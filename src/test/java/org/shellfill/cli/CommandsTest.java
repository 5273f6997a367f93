package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.experiment.Catalogue;

class CommandsTest {

  @ParameterizedTest
  @ValueSource(strings = {"run", "list", "devices", "stencil", "converge"})
  void helpShowsExamples(String command) {
    assertThat(Shell.run(command + " --help").succeeded().out())
        .containsSubsequence("Examples:", "shellfill " + command);
  }

  @Test
  void listNamesEveryExperiment() {
    assertThat(Shell.run("list").succeeded().out()).contains(Catalogue.names());
  }

  @Test
  void devicesNamesEveryBackEnd() {
    assertThat(Shell.run("devices").succeeded().out()).contains("cpu", "reference", "opencl");
  }

  @Test
  void stencilGivesPredictionsAndWeights() throws IOException {
    JsonNode json = Shell.run("stencil --method semi-implicit-guidefill --angle 2 --json").json();

    assertThat(json.get("transport_angle_deg").asDouble()).isCloseTo(2, within(1e-9));
    assertThat(json.get("blur_coefficient").asDouble()).isCloseTo(762.815, within(1e-3));
    assertThat(json.get("jacobi_norm").asDouble()).isCloseTo(0.942892, within(1e-6));
    assertThat(json.get("sor_norm").asDouble()).isCloseTo(0.00558394, within(1e-8));
    assertThat(json.get("weights").get(0).fieldNames())
        .toIterable()
        .containsExactly("dx", "dy", "weight");
  }

  @Test
  void leastBlurHasIterationNormsOnlyWhereItReadsItsOwnRow() throws IOException {
    JsonNode shallow = Shell.run("stencil --method least-blur --angle 10 --json").json();

    assertThat(shallow.get("blur_coefficient").asDouble()).isCloseTo(9.807, within(5e-4));
    assertThat(shallow.get("sor_norm").asDouble()).isZero();
    assertThat(Shell.run("stencil --method least-blur --angle 73").out()).doesNotContain("SOR");
    assertThat(Shell.run("stencil --method least-blur --angle 0 --json").out())
        .contains("singular")
        .doesNotContain("NaN");
  }

  @Test
  void aDirectStencilHasNoIterationNorms() throws IOException {
    assertThat(Shell.run("stencil --angle 73 --json").json().has("sor_norm")).isFalse();
    assertThat(Shell.run("stencil --angle 73").out()).contains("73.000000°").doesNotContain("SOR");
  }

  @Test
  void aSingularStencilSaysSoWithoutNaN() throws IOException {
    Shell shell = Shell.run("stencil --method semi-implicit-guidefill --mu 1000 --angle 0 --json");

    assertThat(shell.json().get("blur_coefficient").isNull()).isTrue();
    assertThat(shell.out()).doesNotContain("NaN", "Infinity");
    assertThat(shell.err()).contains("singular");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference", "cpu", "auto"})
  void convergeGivesErrorsAndRates(String backend) throws IOException {
    JsonNode rows =
        Shell.run(
                "converge --method coherence-transport --mu 10 --angle 20 --s 2 --s-prime 1"
                    + " --levels 7..8 --json --backend",
                backend)
            .json()
            .get("rows");

    assertThat(rows.get(0).get("l1_rate").isNull()).isTrue();
    assertThat(rows.get(1).get("l2").asDouble()).isCloseTo(0.0310997, within(1e-7));
    assertThat(Math.pow(2, rows.get(1).get("linf_rate").asDouble()))
        .isCloseTo(rows.get(0).get("linf").asDouble() / 0.204269, within(1e-4));
  }

  @Test
  void convergeCallsExactTransportExact() {
    Shell shell =
        Shell.run("converge --method coherence-transport --mu 50 --angle 20 --levels 5..6");
    assertThat(shell.succeeded().out()).contains("exact");
  }

  @ParameterizedTest
  @CsvSource({"--mu 100, true", "--mu 25, true", "--mu 18, false", "--convention published, false"})
  void convergeTellsRoundingThatBuildsUpFromAnError(String options, boolean exact)
      throws IOException {
    JsonNode rows =
        Shell.run("converge --angle 90 --levels 10..11 --json " + options).json().get("rows");

    assertThat(rows.findValues("exact"))
        .extracting(JsonNode::asBoolean)
        .containsExactly(exact, exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stencil --method guidfill                           | guidefill
          stencil --radius 0                                  | from 1 to 100
          stencil --radius 1 --angle 73                       | larger radius
          stencil --mu NaN                                    | mu must
          stencil --angle Infinity                            | finite
          stencl                                              | stencil
          converge --levels 8..40                             | from 2 to 22
          converge --levels 12..8                             | upwards
          converge --s 0                                      | s must
          converge --s-prime -1                               | s' must
          converge --threads 0                                | --threads
          converge --precision single                         | --backend opencl
          converge --method telea --smooth-field              | smooth field
          converge --method semi-implicit-guidefill --angle 0 | no downward drift
          run kinkng                                          | kinking
          run kinking --sbatch=--time=1                       | --executor slurm
          run kinking --executor slurm --sbatch=--array=1-3   | --array
          run --profile fast                                  | quick, paper, deep
          """)
  void badOptionsGetOneMessage(String command, String cause) {
    Shell.run(command).wasRefusedWith(cause);
  }
}
