package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shellfill.stencil.Angle.degrees;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;

class PredictionsTest {

  /** The file holds six digits from a separate implementation. */
  @ParameterizedTest
  @CsvFileSource(resources = "/org/shellfill/stencils.csv", numLinesToSkip = 1)
  void agreeWithASeparateImplementation(
      String name,
      int radius,
      double mu,
      double angle,
      double direction,
      double blur,
      Double jacobi,
      Double sor) {
    Method method =
        switch (name) {
          case "coherence-transport" -> Method.coherenceTransport(radius, mu);
          case "guidefill" -> Method.guidefill(radius, mu);
          default -> Method.semiImplicitGuidefill(radius, mu);
        };
    Stencil stencil = method.stencil(degrees(angle));

    assertThat(Transport.direction(stencil).degrees()).isCloseTo(direction, within(1e-6));
    assertThat(Blur.coefficient(stencil)).isCloseTo(blur, withinPercentage(1e-3));
    if (jacobi != null) {
      assertThat(IterationNorms.of(stencil).jacobi()).isCloseTo(jacobi, withinPercentage(1e-3));
      assertThat(IterationNorms.of(stencil).sor()).isCloseTo(sor, withinPercentage(1e-3));
    }
  }

  @Test
  void onlyAStencilOnOneLineIsFreeOfBlur() {
    assertThat(Blur.isAbsent(Method.coherenceTransport(3, 50).stencil(degrees(20)))).isTrue();
    assertThat(Blur.isAbsent(Method.coherenceTransport(3, 100).stencil(degrees(45)))).isTrue();
    assertThat(Blur.isAbsent(Method.coherenceTransport(3, 10).stencil(degrees(20)))).isFalse();
    assertThat(Blur.isAbsent(Method.guidefill(3, 100).stencil(degrees(45)))).isFalse();
  }

  /** Rows of HHS 2018, Table 1. */
  @ParameterizedTest
  @CsvSource({
    "WITH_BLUR, 0.5, 0, L1, 0.25",
    "WITH_BLUR, 0.5, 0, LINF, 0",
    "WITH_BLUR, 1, 0, L2, 0.25",
    "WITH_BLUR, 2, 1, L2, 0.75",
    "WITH_BLUR, 2, 2, L1, 1",
    "WITHOUT_BLUR, 0.5, 0.5, LINF, 0.5",
    "WITHOUT_BLUR, 1, 0, L2, 0.5",
    "WITHOUT_BLUR, 2, 0, L1, 1"
  })
  void ratesAreThoseOfTheTable(
      ConvergenceRate rate, double s, double sPrime, Norm p, double alpha) {
    assertThat(rate.alpha(s, sPrime, p)).isEqualTo(alpha);
  }
}
