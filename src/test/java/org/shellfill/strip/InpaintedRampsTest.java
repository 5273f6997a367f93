package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;

class InpaintedRampsTest {

  private static final StripBackend BACKEND = new ReferenceBackend();

  @ParameterizedTest
  @ValueSource(doubles = {0, 11.3, 73, 160})
  void rampsGiveTheAngleOfTheStretchedDot(double guide) {
    for (Method method :
        List.of(
            Method.coherenceTransport(4, 10), Method.guidefill(3, 40), Method.offsetGaussian(2))) {
      Stencil stencil = method.stencil(degrees(guide));
      Angle measured = InpaintedRamps.measure(stencil, BACKEND);
      assertThat(measured.degreesFromLine(StretchedDot.measure(stencil, BACKEND).orElseThrow()))
          .isLessThan(0.1);
      assertThat(measured.degreesFromLine(Angle.ofLine(stencil.mean()))).isLessThan(1e-11);
    }
  }

  @Test
  void aSemiImplicitStencilIsRefused() {
    Stencil stencil = Method.semiImplicitGuidefill(3, 40).stencil(degrees(5));
    assertThatIllegalArgumentException().isThrownBy(() -> InpaintedRamps.measure(stencil, BACKEND));
  }
}
