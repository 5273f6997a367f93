package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;

class RectangleLimitTest {

  private static final Offset CORNER = new Offset(114, 54);

  @Test
  void transportAlongTheNormalCrossesNoArc() {
    var limit = new RectangleLimit(CORNER, Angle.degrees(20), guide -> Angle.degrees(90));
    assertThat(limit.skeleton()).noneMatch(RectangleLimit.Arc::transparent);
    assertThat(limit.foot(new Offset(10, -3))).isEqualTo(new Offset(10, -54));
    assertThat(limit.foot(new Offset(100, 5))).isEqualTo(new Offset(114, 5));
  }

  /** BM 2007, Figure 8, for slopes between 0° and 45°. */
  @ParameterizedTest
  @ValueSource(doubles = {5, 18.2, 24})
  void aShallowFlowCrossesTwoDiagonals(double degrees) {
    Angle guide = Angle.degrees(degrees);
    var limit = new RectangleLimit(CORNER, guide, UnaryOperator.identity());
    assertThat(limit.skeleton())
        .extracting(RectangleLimit.Arc::transparent)
        .containsExactly(false, false, true, false, true);
    Offset foot = limit.foot(new Offset(0, -1));
    assertThat(foot.dx()).isCloseTo(-114, within(1e-9));
    assertThat(foot.dy()).isCloseTo(-1 - 114 * guide.sin() / guide.cos(), within(1e-9));
  }
}
