package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.shellfill.stencil.Angle.degrees;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Method;

class AdaptiveGuidefillTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return Guidefill.direct().withAdaptiveRadius(12);
  }

  /** The last three need no growth, are out of reach, and have too faint a guide. */
  @ParameterizedTest
  @CsvSource({
    "10, 50, 6",
    "170, 50, 6",
    "3, 50, 20",
    "5, 9, 12",
    "73, 50, 3",
    "2, 50, 3",
    "10, 8, 3"
  })
  void onAStripItIsGuidefillAtTheRadiusThatTheGuideNeeds(double angle, double mu, int radius) {
    NoisyStrip.assertFillsAs(
        Guidefill.direct()
            .withAdaptiveRadius(20)
            .withMu(mu)
            .withConstantGuide(degrees(angle))
            .withSmartOrder(false),
        Method.guidefill(radius, mu * radius / 3).stencil(degrees(angle)));
  }

  @Test
  void inSmartOrderAPixelThatCanGrowDoesNotWait() {
    NoisyStrip.assertFillsAs(
        Guidefill.direct().withAdaptiveRadius(6).withConstantGuide(degrees(10)),
        Method.guidefill(6, 100).stencil(degrees(10)));
  }

  @Test
  void whatCannotGrowIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Guidefill.semiImplicit().withAdaptiveRadius(9))
        .withMessageContaining("only direct");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Guidefill.direct().withAdaptiveRadius(9).withGhostPixels(false))
        .withMessageContaining("ghost pixels");
    for (int maxRadius : new int[] {2, 101}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Guidefill.direct().withAdaptiveRadius(maxRadius))
          .withMessageContaining("from the radius, 3, to 100");
    }
  }
}
