package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.walk.Law;
import org.shellfill.walk.StoppedWalk;

class MollifierTest {

  @Test
  void aPeriodicStripHoldsAllTheWeightHoweverWideTheBlur() {
    assertThat(new Mollifier(-1234.5, 300).periodicWeight(0, 49, 50)).isCloseTo(1, within(1e-12));
    assertThat(new Mollifier(-1234.5, 300).periodicWeight(3, 12, 50)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void withoutBlurThePrintedCellsSplitAPixel() {
    Stencil upright = Method.guidefill(3, 1000).stencil(Angle.degrees(90));
    assertThat(Mollifier.centred(upright, 5).weight(0, 0)).isEqualTo(1);
    assertThat(Mollifier.asPrinted(upright, 5).weight(1, 1)).isEqualTo(0.5);
  }

  @Test
  void theShiftsAreThoseOfALongWalk() {
    Stencil stencil = Method.semiImplicitGuidefill(3, 4).stencil(Angle.degrees(25));
    Law law = new StoppedWalk(stencil, 2000).law();
    double mean = law.mean().dx();
    double skew = law.expected((x, y) -> Math.pow(x - mean, 3)) / (6 * law.columnVariance());
    assertThat(mean - Mollifier.centred(stencil, 2000).centre())
        .isCloseTo(Blur.overshootShift(stencil), within(1e-8));
    assertThat(skew).isCloseTo(Blur.skewShift(stencil), within(1e-3));
  }
}
