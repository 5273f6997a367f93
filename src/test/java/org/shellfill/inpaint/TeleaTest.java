package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.inpaint.MarchingScenes.disc;
import static org.shellfill.inpaint.MarchingScenes.grey;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;

class TeleaTest extends InpainterContract {

  private static final Telea AVERAGING = Telea.defaults().withGradient(false);

  @Override
  protected Inpainter inpainter() {
    return Telea.defaults();
  }

  @Override
  protected boolean onlyAverages() {
    return false;
  }

  @Example
  void withoutTheGradientItIsTheStripSolver() {
    for (int radius : new int[] {1, 3, 5}) {
      MarchingScenes.assertMatchesTheStrip(
          AVERAGING.withRadius(radius), Method.telea(radius).stencil(Angle.degrees(90)), radius);
    }
  }

  /** At radius 2 the weights |dy|/|z|² are 1 below, and 1/2 for the diagonals and two below. */
  @Example
  void theSimplestWeightIsBornemannAndMaerzs() {
    Size size = new Size(9, 3);
    Image image = grey(size, (x, y, c) -> x == 4 && y == 1 ? 1 : 0);
    Telea telea = AVERAGING.withRadius(2).withWeight(Telea.Weight.SIMPLEST);

    Image filled = telea.inpaint(new Damage(image, Mask.of(size, (x, y) -> y == 0))).image();

    assertThat(filled.sample(4, 0, 0)).isCloseTo(1 / 2.5, within(1e-15));
    assertThat(filled.sample(3, 0, 0)).isCloseTo(0.5 / 2.5, within(1e-15));
  }

  /** Slopes are floats: seven digits of a rise of about 100. */
  @Example
  void onlyTheGradientTermContinuesARamp() {
    Size size = new Size(90, 80);
    Image ramp = grey(size, (x, y, c) -> 3 * x - 2 * y);
    Damage damage = new Damage(ramp, disc(size, 30));
    double[] exact = samples(ramp, damage.hole());

    assertThat(samples(inpainter().inpaint(damage).image(), damage.hole()))
        .containsExactly(exact, within(1e-4));
    assertThat(AVERAGING.inpaint(damage).image().sample(60, 40, 0))
        .isNotCloseTo(ramp.sample(60, 40, 0), within(10.0));
  }

  /** One prediction from three pixels away, at the steepest slope, bounds the overshoot. */
  @Example
  void noiseOvershootsButDoesNotGrowInALargeHole() {
    Size size = new Size(260, 250);
    Random random = new Random(1);
    Damage damage = new Damage(grey(size, (x, y, c) -> random.nextInt(2)), disc(size, 120));

    Image filled = inpainter().inpaint(damage).image();

    assertThat(Arrays.stream(samples(filled, damage.hole())).max().orElseThrow())
        .isStrictlyBetween(1.0, 4.0);
    assertThat(Arrays.stream(samples(filled, disc(size, 90))))
        .allMatch(value -> value > 0 && value < 1);
  }

  @Example
  void frontsPassDiagonalGaps() {
    MarchingScenes.assertPassesDiagonalGaps(Telea.defaults().withRadius(1));
    MarchingScenes.assertPassesDiagonalGaps(AVERAGING);
  }

  @Example
  void aMirroredProblemHasTheMirroredResult() {
    MarchingScenes.assertCommutesWithMirroring(inpainter(), 1e-10);
  }

  @Example
  void threadsAgreeOnImpulseNoise() {
    MarchingScenes.assertThreadsAgreeOnImpulseNoise(inpainter());
  }

  @Example
  void threadsAgreeOnALargeHole() {
    MarchingScenes.assertThreadsAgreeOnALargeHole(inpainter());
  }

  @Example
  void aBadRadiusIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AVERAGING.withRadius(0))
        .withMessageContaining("radius");
  }
}
