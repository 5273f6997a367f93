package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.theory.Transport;

class StretchedDotTest {

  @Test
  void guidefillFollowsAnAngleThatCoherenceTransportBends() {
    assertThat(measured(Method.guidefill(3, 100).stencil(degrees(73)))).isCloseTo(73, within(0.1));
    assertThat(measured(Method.coherenceTransport(3, 100).stencil(degrees(73))))
        .isCloseTo(90, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 2, 179})
  void aShallowLineIsMeasuredThoughItWrapsRoundAndSpreads(double angle) {
    assertThat(measured(Method.semiImplicitGuidefill(3, 40).stencil(degrees(angle))))
        .isCloseTo(angle, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"-1, -2", "3, -4", "-4, -9", "-19, -1", "9, -10"})
  void aStencilThatSkipsRowsIsMeasured(int dx, int dy) {
    Stencil stencil = Stencil.of(List.of(new WeightedPoint(new Offset(dx, dy), 1)));
    assertThat(measured(stencil)).isCloseTo(Math.toDegrees(Math.atan2(-dy, -dx)), within(0.05));
  }

  @Property(seed = "1", tries = 60)
  void theLineFollowsTheCentreOfMass(
      @ForAll Neighbourhood neighbourhood,
      @ForAll Scheme scheme,
      @ForAll @IntRange(min = 2, max = 7) int radius,
      @ForAll @DoubleRange(max = 100) double mu,
      @ForAll @DoubleRange(min = 25, max = 155) double angle) {
    Stencil stencil =
        new Method(neighbourhood, new Weight.Guided(mu), scheme, radius).stencil(degrees(angle));
    Assume.that(stencil.weightWhere(tap -> tap.dy() < 0) > 0.05);
    assertThat(measured(stencil)).isCloseTo(Transport.direction(stencil).degrees(), within(0.05));
  }

  private static double measured(Stencil stencil) {
    return StretchedDot.measure(stencil, new ReferenceBackend()).orElseThrow().degrees();
  }
}
