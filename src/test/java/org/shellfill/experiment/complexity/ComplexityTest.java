package org.shellfill.experiment.complexity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.experiment.Trial;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.inpaint.shell.Ordering;
import org.shellfill.opencl.OpenClBackend;
import org.shellfill.opencl.TestDevice;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

class ComplexityTest {

  private static final String SMALL = "pixels=1000,4000,9000";

  /** Really inpaints, but not in the order that it was asked for. */
  private record Disobedient(UnaryOperator<Ordering> bug)
      implements StripBackend, GuidefillBackend {

    @Override
    public Description description() {
      return Trial.CPU.description();
    }

    @Override
    public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
      return Trial.CPU.errors(problem, progress);
    }

    @Override
    public List<double[]> fill(Strip strip, int... rows) {
      return Trial.CPU.fill(strip, rows);
    }

    @Override
    public Report fill(Canvas canvas, Guide guide, GuidefillSettings asked, Execution execution) {
      GuidefillSettings used =
          new GuidefillSettings(
              asked.weighting(), asked.scheme(), bug.apply(asked.ordering()), asked.solver());
      return GuidefillBackend.cpu().fill(canvas, guide, used, execution);
    }
  }

  private static Trial trial(StripBackend backend, String... overrides) {
    return Trial.of("complexity", Complexity::new, backend, overrides);
  }

  @ParameterizedTest
  @CsvSource({"4, 3, 50", "1, 1, 0", "16, 6, 1000", "3, 2, 5"})
  void everyClaimHolds(int aspect, int radius, int mu) {
    Trial trial = trial(Trial.CPU, SMALL, "aspect=" + aspect, "radius=" + radius, "mu=" + mu);

    assertThat(trial.verdicts("")).hasSize(12).containsOnly(Verdict.REPRODUCED);
  }

  @Test
  void openClCountsTheSame() {
    Trial cpu = trial(Trial.CPU, SMALL);
    try (OpenClBackend backend = new OpenClBackend(TestDevice.get())) {
      Trial device = trial(backend, SMALL);

      assertThat(device.verdicts("")).containsOnly(Verdict.REPRODUCED);
      for (String table : List.of("power-laws", "shell-bounds")) {
        assertThat(device.table(table).rows()).isEqualTo(cpu.table(table).rows());
      }
    }
  }

  @Test
  void anInpainterThatNeverTracksFails() {
    Trial wrong =
        trial(
            new Disobedient(
                asked -> new Ordering(asked.smart(), asked.threshold(), false, asked.maxShells())),
            SMALL);

    for (String id : List.of("exponent/threads-tracked", "exponent/work-tracked", "partition")) {
      assertThat(wrong.verdicts(id)).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void soDoesOneThatStopsEarly() {
    Trial wrong =
        trial(
            new Disobedient(
                asked -> new Ordering(asked.smart(), asked.threshold(), asked.tracking(), 8)),
            SMALL);

    for (String id : List.of("exponent/shells", "same-picture", "corridor")) {
      assertThat(wrong.verdicts(id)).containsOnly(Verdict.FAILED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pixels=10000,10001 | two sizes",
        "pixels=10,10000 | from 1000",
        "aspect=0 | from 1 to 16",
        "radius=0 | radius"
      })
  void badParametersAreRefused(String override, String cause) {
    assertThatThrownBy(() -> trial(Trial.CPU, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
