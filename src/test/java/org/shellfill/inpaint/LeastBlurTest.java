package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.LeastBlurStencil;

class LeastBlurTest extends InpainterContract {

  private static final Size SIZE = new Size(130, 110);
  private static final Mask DISC = Mask.of(SIZE, (x, y) -> Math.hypot(x - 65, y - 55) < 25);

  @Override
  protected Inpainter inpainter() {
    return LeastBlur.defaults();
  }

  @ParameterizedTest
  @CsvSource({"3, 73", "3, 10", "3, 172", "3, 45", "3, 90", "1, 30", "7, 117", "5, -25"})
  void onAStripItMatchesTheStripSolver(int radius, double angle) {
    LeastBlur method = LeastBlur.defaults().withRadius(radius).withConstantGuide(degrees(angle));
    for (boolean smart : new boolean[] {false, true}) {
      NoisyStrip.assertFillsAs(
          method.withSmartOrder(smart), LeastBlurStencil.of(radius, degrees(angle)));
    }
  }

  /** A ramp across the guide survives only if every pixel's centre of mass lies on the guide. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 10, 45, 73, 90, 161})
  void itDoesNotKinkInARoundHole(double angle) {
    Angle guide = degrees(angle);
    Image ramp = grey((x, y, c) -> x * guide.sin() + y * guide.cos());
    Inpainted result =
        LeastBlur.defaults().withConstantGuide(guide).inpaint(new Damage(ramp, DISC));
    assertThat(result.warnings()).isEmpty();
    assertThat(samples(result.image(), DISC)).containsExactly(samples(ramp, DISC), within(1e-7));
  }

  @Test
  void alongDetectedSplinesAnEdgeStaysSharperThanGuidefills() {
    Angle guide = degrees(73);
    Image edge =
        grey((x, y, c) -> 100 * Math.tanh((x - 65) * guide.sin() + (y - 55) * guide.cos()));
    assertThat(squaredError(LeastBlur.defaults(), edge))
        .isLessThan(squaredError(Guidefill.semiImplicit(), edge) / 2);
  }

  @Test
  void whereNothingGuidesItIsGuidefill() {
    Damage scene = scene(new Random(3), new Size(60, 50));
    Image ours = LeastBlur.defaults().withSplines(List.of()).inpaint(scene).image();
    Image theirs = Guidefill.direct().withSplines(List.of()).inpaint(scene).image();
    assertThat(samples(ours, scene.hole()))
        .containsExactly(samples(theirs, scene.hole()), within(1e-9));
  }

  @Test
  void aGuideAlongTheWholeBoundaryStillFillsTheHole() {
    Mask top = Mask.of(SIZE, (x, y) -> y < 5);
    Inpainted result =
        LeastBlur.defaults()
            .withConstantGuide(degrees(0))
            .inpaint(new Damage(grey((x, y, c) -> y < 5 ? -1 : 7), top));
    assertThat(samples(result.image(), top)).containsOnly(7);
  }

  private static double squaredError(Inpainter inpainter, Image truth) {
    double[] filled = samples(inpainter.inpaint(new Damage(truth, DISC)).image(), DISC);
    double[] expected = samples(truth, DISC);
    return IntStream.range(0, filled.length)
        .mapToDouble(pixel -> Math.pow(filled[pixel] - expected[pixel], 2))
        .sum();
  }

  private static Image grey(Image.SampleFunction function) {
    return Image.of(SIZE, Channels.GREY, SampleType.FLOAT64, function);
  }
}
