package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.LeastBlurStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

class BlurBoundTest {

  /** From a separate implementation, with half a unit of its last digit. */
  @ParameterizedTest
  @CsvSource({
    "2, 682.9, 0.05",
    "10, 9.807, 0.0005",
    "25, 0.1236, 0.00005",
    "60, 0.0175, 0.00005",
    "73, 0.0098, 0.00005"
  })
  void theOptimumHasTheReferenceValues(double angle, double expected, double rounding) {
    assertThat(BlurBound.optimum(3, degrees(angle))).isCloseTo(expected, within(rounding));
  }

  @Property(seed = "1", tries = 400)
  void theBracketingPairSolvesTheProgramme(
      @ForAll @IntRange(min = 1, max = 12) int radius,
      @ForAll @DoubleRange(min = 0.01, max = 179.99) double angle) {
    assertSolves(radius, angle);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 73",
    "100, 0.3",
    "100, 45",
    "64, 121.7",
    "3, 0.0001",
    "5, 45.00001",
    "3, -107",
    "7, 90"
  })
  void alsoAtTheExtremes(int radius, double angle) {
    assertSolves(radius, angle);
  }

  @Property(seed = "2", tries = 100)
  void guidefillObeysBothBoundsAlongItsOwnDirection(
      @ForAll @IntRange(min = 2, max = 6) int radius,
      @ForAll @DoubleRange(min = 0, max = 100) double mu,
      @ForAll @DoubleRange(min = 1, max = 179) double angle) {
    Stencil stencil = Method.semiImplicitGuidefill(radius, mu).stencil(degrees(angle));
    Angle direction = Transport.direction(stencil);
    assertThat(BlurBound.optimum(radius, direction))
        .isBetween(BlurBound.atShallowAngle(radius, direction), Blur.coefficient(stencil) + 1e-9);
  }

  @Test
  void ofEqualOptimaTheShortestTapIsTaken() {
    assertThat(LeastBlurStencil.of(9, degrees(45)).taps()).containsExactly(new Tap(-1, -1, 1));
    assertThat(LeastBlurStencil.of(9, degrees(270)).taps()).containsExactly(new Tap(0, -1, 1));
    assertThat(LeastBlurStencil.of(9, Angle.ofLine(new Offset(-3, 1))).taps())
        .containsExactly(new Tap(3, -1, 1));
  }

  @Test
  void theOwnRowIsReadOnlyWhereNothingElseBracketsTheGuide() {
    assertThat(LeastBlurStencil.of(3, degrees(18.4)).isSemiImplicit()).isTrue();
    assertThat(LeastBlurStencil.of(3, degrees(18.5)).isSemiImplicit()).isFalse();
  }

  @Test
  void aHorizontalGuideIsSingular() {
    for (double angle : new double[] {0, 180, 1e-300, -1e-13}) {
      Stencil stencil = LeastBlurStencil.of(3, degrees(angle));
      assertThat(stencil.driftsDownward()).isFalse();
      assertThat(IterationNorms.of(stencil)).isEqualTo(new IterationNorms(1, 1));
      assertThat(BlurBound.optimum(3, degrees(angle))).isInfinite();
    }
  }

  @Test
  void offsetsOnOneSideOfTheGuideCannotFollowIt() {
    assertThat(BlurBound.optimum(List.of(new Offset(0, -1), new Offset(1, -1)), degrees(60)))
        .isInfinite();
  }

  private static void assertSolves(int radius, double angle) {
    Stencil stencil = LeastBlurStencil.of(radius, degrees(angle));
    double blur = Blur.coefficient(stencil);
    assertThat(Transport.direction(stencil).degreesFromLine(degrees(angle))).isLessThan(1e-10);
    assertThat(Math.max(stencil.reach(), stencil.depth())).isLessThanOrEqualTo(radius);
    assertThat(BlurBound.optimum(radius, degrees(angle)))
        .isCloseTo(blur, within(1e-6 * blur + 1e-12));
  }
}
