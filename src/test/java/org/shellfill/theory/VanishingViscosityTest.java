package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shellfill.stencil.Angle.degrees;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.GuideCosine;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.NormalCosine;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Weight;

class VanishingViscosityTest {

  @Property(tries = 20, seed = "1")
  void teleasWeightGivesAQuarterOfTheNormal(
      @ForAll @DoubleRange(min = -400, max = 400) double guide) {
    Offset coefficient = VanishingViscosity.onDisc(new NormalCosine()).coefficient(degrees(guide));
    assertThat(Math.hypot(coefficient.dx(), coefficient.dy() - 0.25)).isLessThan(1e-14);
  }

  /** Integrating |cos φ|·(cos φ, sin φ) over the half turn by hand. */
  @Property(tries = 20, seed = "2")
  void theGuideCosineHasItsClosedForm(@ForAll @DoubleRange(min = 0, max = 90) double degrees) {
    double theta = Math.toRadians(degrees);
    double along = Math.PI / 2 - theta + Math.sin(theta) * Math.cos(theta);
    assertThat(VanishingViscosity.onDisc(new GuideCosine()).deviation(degrees(degrees)).radians())
        .isCloseTo(Math.atan2(Math.pow(Math.sin(theta), 2), along), within(1e-13));
  }

  /** BM 2007, footnote 6: the ridge lies along the boundary, where it is hardest to see. */
  @ParameterizedTest
  @ValueSource(doubles = {1e2, 1e4, 1e6, 1e12})
  void aSharpWeightAlongTheBoundaryIsResolved(double mu) {
    double printed = (2 * Math.log(mu) + Gamma.GAMMA + Math.log(2)) / Math.sqrt(2 * Math.PI) / mu;
    Offset coefficient = VanishingViscosity.onDisc(new Weight.Guided(mu)).coefficient(degrees(0));
    assertThat(coefficient.dy() * mu * Math.sqrt(Math.PI / 2))
        .isCloseTo(printed, withinPercentage(100 / (mu * mu) + 1e-10));
  }

  /** The next term of eq. 13 follows from the two components in its proof. */
  @ParameterizedTest
  @ValueSource(doubles = {1e2, 1e3, 1e5})
  void theExpansionHasItsSecondTerm(double mu) {
    double exact =
        VanishingViscosity.onDisc(new Weight.Guided(mu)).deviation(degrees(60)).radians();
    double leading = VanishingViscosity.deviationForLargeMu(mu, degrees(60)).radians();
    assertThat(mu * (exact / leading - 1)).isCloseTo(2 * Math.sqrt(2 / Math.PI), within(5 / mu));
  }

  @Test
  void theOffsetGaussianSeparatesOnTheSquare() {
    VanishingViscosity limit =
        new VanishingViscosity(Neighbourhood.SQUARE, new Weight.OffsetGaussian());
    assertThat(limit.cotangent(degrees(33)))
        .isCloseTo(gaussianMean(-1, 1) / gaussianMean(-1, 0), within(1e-11));
  }

  @Test
  void aWeightOfZeroHasNoDirection() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> VanishingViscosity.onDisc((neighbour, radius) -> 0).direction(degrees(9)));
  }

  /** The mean of exp(−5(t − 1/2)²) between two ends. */
  private static double gaussianMean(double from, double to) {
    double a = Math.sqrt(5) * (from - 0.5);
    double b = Math.sqrt(5) * (to - 0.5);
    return 0.5 + (Math.exp(-a * a) - Math.exp(-b * b)) / (Math.sqrt(5 * Math.PI) * Erf.erf(a, b));
  }
}
