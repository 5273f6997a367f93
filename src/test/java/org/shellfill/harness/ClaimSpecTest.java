package org.shellfill.harness;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.harness.Verdict.DIFFERS;
import static org.shellfill.harness.Verdict.FAILED;
import static org.shellfill.harness.Verdict.REPRODUCED;
import static org.shellfill.harness.Verdict.SKIPPED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.harness.ClaimSpec.Correction;

class ClaimSpecTest {
  private static final ClaimSpec PLAIN = spec(null);
  private static final ClaimSpec OFF = spec(new Correction("a slip", 2.0, null));

  private static ClaimSpec spec(Correction correction) {
    return new ClaimSpec("rate", "demo", "Table 1", "It holds.", 0.25, "rounding", correction);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,  FAILED,     REPRODUCED, FAILED",
    "0.75, REPRODUCED, REPRODUCED, REPRODUCED",
    "1.25, REPRODUCED, REPRODUCED, REPRODUCED",
    "1.5,  FAILED,     FAILED,     REPRODUCED",
    "NaN,  FAILED,     FAILED,     FAILED"
  })
  void judgesWithinTheTolerance(double measured, Verdict near, Verdict atMost, Verdict atLeast) {
    assertThat(PLAIN.near(1, measured).verdict()).isEqualTo(near);
    assertThat(PLAIN.atMost(1, measured).verdict()).isEqualTo(atMost);
    assertThat(PLAIN.atLeast(1, measured).verdict()).isEqualTo(atLeast);
  }

  @Test
  void aPredictionOfNanFails() {
    assertThat(List.of(PLAIN.near(NaN, 1), PLAIN.atMost(NaN, 1), OFF.near(NaN, 2)))
        .extracting(Claim::verdict)
        .containsOnly(FAILED);
    assertThat(PLAIN.near(POSITIVE_INFINITY, POSITIVE_INFINITY).verdict()).isEqualTo(REPRODUCED);
  }

  @Test
  void differsNeedsBothAMissAndTheExpectedValue() {
    assertThat(OFF.near(1, 2.1).verdict()).isEqualTo(DIFFERS);
    assertThat(OFF.near(1, 2.1).note()).isEqualTo("expected 2 instead: a slip");
    assertThat(OFF.atMost(1, 2.1).verdict()).isEqualTo(DIFFERS);
    assertThat(List.of(OFF.near(1, 3), OFF.near(1, 1), OFF.near(1.9, 2), OFF.near(1, NaN)))
        .extracting(Claim::verdict)
        .containsOnly(FAILED);
  }

  @Test
  void aComputedExpectationCountsOnlyWhereThePaperIsOff() {
    ClaimSpec open = spec(new Correction("a slip", null, null));
    assertThat(open.near(1, 3).verdict()).isEqualTo(FAILED);
    assertThat(open.expecting(3).near(1, 3).verdict()).isEqualTo(DIFFERS);
    assertThat(PLAIN.expecting(3).near(1, 3).verdict()).isEqualTo(FAILED);
  }

  @Test
  void judgesStatements() {
    ClaimSpec off = spec(new Correction("a slip", null, "falls"));
    assertThat(PLAIN.holds("rises", "rises", true).verdict()).isEqualTo(REPRODUCED);
    assertThat(PLAIN.holds("rises", "falls", false).verdict()).isEqualTo(FAILED);
    assertThat(off.holds("rises", "falls", false).verdict()).isEqualTo(DIFFERS);
    assertThat(off.holds("rises", "stays", false).verdict()).isEqualTo(FAILED);
    assertThat(off.holds("rises", "rises", true).verdict()).isEqualTo(FAILED);
    assertThat(off.skipped("too small").verdict()).isEqualTo(SKIPPED);
  }

  @Test
  void fillsInTheLedgersRow() {
    assertThat(PLAIN.forCase("r3").near(90, 1.23456789e-9).withNote("level 9"))
        .isEqualTo(
            new Claim(
                "rate/r3",
                "demo",
                "Table 1",
                "It holds.",
                "90",
                "1.23457e-9",
                "0.25",
                "rounding",
                FAILED,
                "off by 90; level 9"));
  }
}
