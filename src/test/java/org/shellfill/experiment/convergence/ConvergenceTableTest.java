package org.shellfill.experiment.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shellfill.experiment.Catalogue.CONVERGENCE_TABLE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.file.ExperimentFile;

class ConvergenceTableTest {

  private static final Trial QUICK = Trial.of(CONVERGENCE_TABLE, Trial.CPU);

  private static final String EXAMPLE_ONE =
      """
      cases=[{method="coherence-transport", mu=10, angle=20, data=[{s=2, s_prime=1}]},
             {method="coherence-transport", mu=50, angle=20, data=[{s=1, s_prime=1}]}]\
      """;

  /** The file holds six digits from a separate implementation, which is trusted to 1e-4. */
  @ParameterizedTest
  @CsvFileSource(resources = "/org/shellfill/strip-errors.csv", numLinesToSkip = 1)
  void errorsAgreeWithASeparateImplementation(
      String example,
      double mu,
      double s,
      double sPrime,
      String convention,
      int level,
      double l1,
      double l2,
      double linf) {
    double[] errors =
        rates(example, mu, s, sPrime, convention).where("level", level).numbers("error");

    assertThat(errors).hasSize(3);
    assertThat(errors[0]).isCloseTo(l1, withinPercentage(0.01));
    assertThat(errors[1]).isCloseTo(l2, withinPercentage(0.01));
    assertThat(errors[2]).isCloseTo(linf, withinPercentage(0.01));
  }

  @Test
  void theQuickProfileBearsOutTheTheoremAndTheTable() {
    assertThat(QUICK.verdicts("alpha")).hasSize(28).containsOnly(Verdict.REPRODUCED);
    assertThat(QUICK.verdicts("printed")).hasSize(3).containsOnly(Verdict.REPRODUCED);
    assertThat(QUICK.verdicts("degenerate-as-stated")).containsExactly(Verdict.DIFFERS);
  }

  @Test
  void allThirtySixPrintedRowsStandBesideOurs() {
    assertThat(QUICK.table("table-published").all().cells("printed_11"))
        .filteredOn(cell -> cell.number().isPresent())
        .hasSize(36);
  }

  @Test
  void aRateIsPositiveAsErrorsFallAndNegativeAsTheyGrow() {
    Selection l1 = rates("1", 10, 2, 1, "stated").where("p", "1").where("level", 9);
    assertThat(l1.numbers("rate")[0])
        .isCloseTo(Math.log(0.0146084 / 0.00819695) / Math.log(2), within(1e-4));
    Selection linf = rates("3", 50, 1, 0, "stated").where("p", "inf").where("level", 9);
    assertThat(linf.numbers("rate")[0]).isNegative();
  }

  @Test
  void exactTransportHasNoRate() {
    assertThat(rates("1", 50, 1, 1, "stated").cells("rate")).containsOnly(Cell.empty());
    assertThat(QUICK.table("table-stated").where("example", "1").where("mu", 50).cells("ours_11"))
        .containsOnly(Cell.text("exact"));
  }

  @Test
  void aWrongInpainterFailsEveryClaim() {
    Trial wrong =
        Trial.of(CONVERGENCE_TABLE, WrongInpainter.shiftedBy(0.02), EXAMPLE_ONE, "levels=9..12");
    assertThat(wrong.verdicts("")).hasSize(8).containsOnly(Verdict.FAILED);
  }

  @Test
  void coarseGridsGetNoVerdictOnRates() {
    Trial coarse = Trial.of(CONVERGENCE_TABLE, Trial.CPU, "levels=4..5");
    assertThat(coarse.verdicts("alpha/published")).containsOnly(Verdict.SKIPPED);
    assertThat(coarse.verdicts("printed")).containsOnly(Verdict.SKIPPED);
  }

  @Test
  void aRateThatIsStillClimbingIsUndecided() {
    Trial wide =
        Trial.of(
            CONVERGENCE_TABLE,
            Trial.CPU,
            "conventions=stated",
            "levels=8..11",
            "judged_from=11",
            "cases={method='telea', radius=4, data={s=2, s_prime=2}}");
    assertThat(wide.verdicts("alpha")).containsExactly(Verdict.SKIPPED);
    assertThat(wide.claims("alpha").get(0).note()).contains("closing in");
  }

  @Test
  void anotherRadiusIsNotComparedWithThePrintedTable() {
    Trial other = Trial.of(CONVERGENCE_TABLE, Trial.CPU, "levels=4..5", "radius=4");
    assertThat(other.findings().claims()).allMatch(claim -> claim.id().startsWith("alpha"));
  }

  @Test
  void theShippedExampleBearsOutTheTheorem() {
    Trial own =
        Trial.of(ExperimentFile.read(Path.of("experiments/examples/own-stencil.toml")), Trial.CPU);
    assertThat(own.verdicts("")).hasSize(3).containsOnly(Verdict.REPRODUCED);
  }

  private static Selection rates(
      String example, double mu, double s, double sPrime, String convention) {
    return QUICK
        .table("rates")
        .where("example", example)
        .where("mu", mu)
        .where("s", s)
        .where("s_prime", sPrime)
        .where("convention", convention);
  }

  @Test
  void aCaseSweepsRadiusMuAndGuide() {
    String cases = "cases=[{method='guidefill', %s, data=[{s=1, s_prime=1}]}]";
    Trial swept =
        Trial.of(
            CONVERGENCE_TABLE,
            Trial.CPU,
            "levels=4..5",
            cases.formatted("radius=[2,4], mu=[5,50], angle='30..70 step 20'"));
    Trial single =
        Trial.of(
            CONVERGENCE_TABLE,
            Trial.CPU,
            "levels=4..5",
            cases.formatted("radius=4, mu=5, angle=50"));

    assertThat(swept.claims("alpha/stated")).hasSize(2 * 2 * 3);
    assertThat(
            swept
                .table("rates")
                .where("example", "guidefill-r4-angle50")
                .where("mu", 5)
                .numbers("error"))
        .containsExactly(single.table("rates").where("example", "guidefill").numbers("error"));
  }
}
