package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RoughDataTest {

  @Property(seed = "1")
  void theWeierstrassFunctionIsItsSeries(@ForAll @DoubleRange(min = -2, max = 2) double x) {
    double series = 0;
    for (int n = 1; n <= 40; n++) {
      series += Math.pow(2, -1.5 * n) * Math.cos(Math.scalb(Math.PI, n) * x);
    }
    assertThat(new RoughData(1.5, 0, 1).weierstrass(x)).isCloseTo(series, within(1e-14));
  }

  @Test
  void theSlowTailOfARoughSeriesIsKept() {
    assertThat(new RoughData(0.05, 0, 1).weierstrass(0))
        .isCloseTo(1 / (Math.pow(2, 0.05) - 1), within(1e-12));
  }

  @Test
  void aJumpIsZeroAtItsCornersEvenAfterRounding() {
    RoughData data = new RoughData(1, 0, 1);
    assertThat(DoubleStream.of(0.25, 0.25 + 1e-15, 0.75 - 1e-15, -0.25, 0.1).map(data::step))
        .containsOnly(0.0);
    assertThat(data.step(0.25 + 1e-9)).isEqualTo(1);
  }

  @Test
  void aSmoothStepIsAPowerOfTanh() {
    RoughData data = new RoughData(1, 0.5, 1);
    assertThat(data.step(0.2)).isCloseTo(1 - Math.sqrt(Math.tanh(1)), within(1e-15));
    assertThat(data.step(0.85)).isCloseTo(1 - Math.sqrt(Math.tanh(2)), within(1e-15));
    assertThat(data.step(0.25)).isEqualTo(1);
  }
}
