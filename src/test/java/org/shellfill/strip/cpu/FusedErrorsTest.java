package org.shellfill.strip.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.theory.Transport;

/** The reference is too slow at these sizes, so its twin that works by rows stands in for it. */
class FusedErrorsTest {

  /** It reaches both ways, and its last band is lower than the stencil is deep. */
  private static final Stencil AWKWARD =
      Stencil.of(
          List.of(
              new WeightedPoint(new Offset(-7, -1), 1), new WeightedPoint(new Offset(7, -11), 2)));

  @Test
  void measuresWhatRowsMeasureOnAnyNumberOfThreads() {
    ModelProblem problem = problem(AWKWARD, new RoughData(1.5, 0.7, -1));
    try (CpuBackend three = new CpuBackend(3);
        CpuBackend one = new CpuBackend(1)) {
      assertThat(FusedErrors.of(problem, KernelChoice.best().kernels())).isPresent();
      ErrorNorms fused = three.errors(problem);
      ErrorNorms byRows = three.errorsByRows(problem, fraction -> {});

      assertThat(fused.l1()).isCloseTo(byRows.l1(), within(1e-12));
      assertThat(fused.l2()).isCloseTo(byRows.l2(), within(1e-12));
      assertThat(fused.linf()).isCloseTo(byRows.linf(), within(1e-12));
      assertThat(one.errors(problem)).isEqualTo(fused);
    }
  }

  @Test
  void exactTransportStaysExactAcrossTilesAndBands() {
    Stencil onePixel = Method.coherenceTransport(3, 50).stencil(degrees(20));
    try (CpuBackend backend = new CpuBackend(2)) {
      assertThat(backend.errors(problem(onePixel, new RoughData(0.5, 0, 1))).linf())
          .isLessThan(64 * Math.ulp(1.0));
    }
  }

  private static ModelProblem problem(Stencil stencil, RoughData data) {
    return new ModelProblem(
        14, new Rule.Uniform(stencil), data, new Limit.Straight(Transport.cotangent(stencil), 0));
  }
}
