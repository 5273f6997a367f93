package org.shellfill.experiment.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

class EquivalentWeightsTest {

  /** Fills correctly, and then takes a constant from every pixel. */
  private record Leaky(double loss) implements StripBackend {

    @Override
    public Description description() {
      return Trial.CPU.description();
    }

    @Override
    public List<double[]> fill(Strip strip, int... rows) {
      return Trial.CPU.fill(strip, rows).stream()
          .map(row -> Arrays.stream(row).map(value -> value - loss).toArray())
          .toList();
    }

    @Override
    public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
      return Trial.CPU.errors(problem, progress);
    }
  }

  private static Trial run(StripBackend backend, String... overrides) {
    return Trial.of("equivalent-weights", EquivalentWeights::new, backend, overrides);
  }

  @Test
  void thePropertiesHoldAndOneStepOfTheirProofDoesNot() {
    Trial trial =
        run(Trial.CPU, "radius=2,7", "mu=0,9,1e6", "angles=0,0.01,30,77,200", "support_radius=1,5");

    assertThat(trial.claims(""))
        .filteredOn(claim -> claim.verdict() != Verdict.REPRODUCED)
        .extracting(Claim::id)
        .containsExactly("floor-in-ball");
    assertThat(trial.verdicts("floor-in-ball")).containsOnly(Verdict.DIFFERS);
    assertThat(trial.table("properties").where("angle_deg", 77).numbers("second_moment_gain")[0])
        .isGreaterThan(0.01);
    assertThat(trial.table("pixel-weights").where("dx", 0).where("dy", 0).numbers("weight")[0])
        .isPositive();
  }

  @Test
  void anInpainterThatReadsToOneSideFails() {
    Trial wrong =
        run(WrongInpainter.shiftedBy(0.01), "radius=3", "angles=45,77", "support_radius=1");

    for (String id :
        List.of("ghost-sum", "explicit", "centre-of-mass", "second-moment", "measured-support")) {
      assertThat(wrong.verdicts(id)).as(id).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void anInpainterThatLosesWeightFails() {
    Trial wrong = run(new Leaky(0.1), "radius=3", "angles=77", "support_radius=1");

    for (String id : List.of("total-mass", "non-negative", "non-degenerate")) {
      assertThat(wrong.verdicts(id)).as(id).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void parametersOutOfRangeAreRefused() {
    for (String bad :
        List.of("radius=1", "mu=-1", "support_radius=101", "equivalent_map.radius=13")) {
      assertThatThrownBy(() -> run(Trial.CPU, bad))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(bad.substring(0, bad.indexOf('=')));
    }
  }
}
