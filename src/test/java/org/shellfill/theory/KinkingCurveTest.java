package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Weight;

class KinkingCurveTest {

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8})
  void closedFormsAreTheLimitOfTheCentreOfMass(int radius) {
    double mu = 1e6;
    for (Method method :
        List.of(
            Method.coherenceTransport(radius, mu),
            new Method(Neighbourhood.SQUARE, new Weight.Guided(mu), Scheme.DIRECT, radius),
            Method.guidefill(radius, mu),
            Method.semiImplicitGuidefill(radius, mu))) {
      KinkingCurve curve = KinkingCurve.of(method).orElseThrow();
      for (int guide = method.scheme() == Scheme.DIRECT ? 0 : 1; guide < 180; guide++) {
        assertThat(curve.at(degrees(guide)).degrees())
            .as("%s at %d°", method, guide)
            .isCloseTo(Transport.direction(method.stencil(degrees(guide))).degrees(), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 35.8", "4, 30.0", "5, 25.9"})
  void guidefillKinksByThePrintedAngles(int radius, double printed) {
    assertThat(KinkingCurve.kink(radius).degrees()).isCloseTo(printed, within(0.05));
  }

  @Test
  void onAJumpTheStaircaseTakesTheMiddle() {
    KinkingCurve curve = KinkingCurve.of(Method.coherenceTransport(3, 40)).orElseThrow();
    assertThat(curve.jumps()).hasSize(6);
    assertThat(curve.at(Angle.radians(Math.atan(2.0 / 3))).radians())
        .isCloseTo((Math.atan(0.5) + Math.PI / 4) / 2, within(1e-12));
  }

  @Test
  void otherWeightsHaveNoCurve() {
    assertThat(KinkingCurve.of(Method.telea(3))).isEmpty();
  }
}
