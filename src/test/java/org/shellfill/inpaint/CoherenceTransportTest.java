package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.shellfill.inpaint.MarchingScenes.disc;
import static org.shellfill.inpaint.MarchingScenes.grey;

import java.util.Map;
import net.jqwik.api.Example;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;

class CoherenceTransportTest extends InpainterContract {

  private static final CoherenceTransport DEFAULTS = CoherenceTransport.defaults();

  @Override
  protected Inpainter inpainter() {
    return DEFAULTS;
  }

  @Example
  void withAConstantGuideItIsTheStripSolver() {
    for (double degrees : new double[] {0, 20, 73, 135}) {
      for (double mu : new double[] {0, 10, 100, 1e4}) {
        Angle angle = Angle.degrees(degrees);
        MarchingScenes.assertMatchesTheStrip(
            DEFAULTS.withRadius(3).withConstantGuide(angle, mu),
            Method.coherenceTransport(3, mu).stencil(angle),
            3);
      }
    }
  }

  /**
   * A kink to the normal would misplace two triangles of 10 × 10 / 2 pixels. Within σ of the front
   * even eq. 21 flattens the normal derivative, so σ is taken small beside ρ.
   */
  @Example
  void onlyTheModifiedTensorCarriesASlantedEdgeAcross() {
    Size size = new Size(100, 60);
    Image edge = grey(size, (x, y, c) -> x - 50 > y - 30 ? 255 : 155);
    Damage damage = new Damage(edge, Mask.of(size, (x, y) -> y >= 20 && y < 40));

    CoherenceTransport method = DEFAULTS.withSigma(0.5).withRho(8);

    assertThat(misplaced(method, damage)).isLessThan(20);
    assertThat(misplaced(method.withTensor(CoherenceTransport.Tensor.UNMODIFIED), damage))
        .isGreaterThan(50);
  }

  /** HHS 2018, Figure 4: fronts from the long sides cut a line off, unless they wait for it. */
  @Example
  void theAdaptedDistanceCarriesALineAlongANarrowHole() {
    Size size = new Size(60, 140);
    Image line = grey(size, (x, y, c) -> Math.abs(x - 30) <= 2 ? 255 : 155);
    Damage damage =
        new Damage(line, Mask.of(size, (x, y) -> Math.abs(x - 30) < 15 && Math.abs(y - 70) < 55));

    assertThat(misplaced(DEFAULTS, damage)).isGreaterThan(100);
    assertThat(misplaced(DEFAULTS.withAdaptedDistance(0.1), damage)).isZero();
  }

  @Example
  void aHoleWithNoActiveBoundaryIsStillFilled() {
    Size size = new Size(30, 24);
    Damage flat = new Damage(grey(size, (x, y, c) -> 5), disc(size, 7));

    assertThat(DEFAULTS.withAdaptedDistance(0.1).inpaint(flat).unfilledPixels()).isZero();
  }

  @Example
  void frontsPassDiagonalGaps() {
    MarchingScenes.assertPassesDiagonalGaps(DEFAULTS);
    MarchingScenes.assertPassesDiagonalGaps(DEFAULTS.withRadius(1).withAdaptedDistance(0.5));
  }

  /** The tensor's sums are floats; a hundredth of a grey level is far above their rounding. */
  @Example
  void aMirroredProblemHasTheMirroredResult() {
    MarchingScenes.assertCommutesWithMirroring(DEFAULTS, 0.01);
  }

  @Example
  void threadsAgreeOnImpulseNoise() {
    MarchingScenes.assertThreadsAgreeOnImpulseNoise(DEFAULTS);
  }

  @Example
  void threadsAgreeOnALargeHole() {
    MarchingScenes.assertThreadsAgreeOnALargeHole(DEFAULTS);
  }

  @Example
  void badValuesAreRefusedByName() {
    Map<String, ThrowingCallable> mistakes =
        Map.of(
            "radius", () -> DEFAULTS.withRadius(101),
            "kappa", () -> DEFAULTS.withKappa(-1),
            "sigma", () -> DEFAULTS.withSigma(0),
            "rho", () -> DEFAULTS.withRho(Double.NaN),
            "gamma", () -> DEFAULTS.withAdaptedDistance(1),
            "mu", () -> DEFAULTS.withConstantGuide(Angle.degrees(0), -1));
    mistakes.forEach(
        (name, mistake) ->
            assertThatIllegalArgumentException().isThrownBy(mistake).withMessageContaining(name));
  }

  /** How many pixels come out nearer to the wrong one of two tones that are 100 apart. */
  private static int misplaced(Inpainter inpainter, Damage damage) {
    Image filled = inpainter.inpaint(damage).image();
    return Mask.of(
            filled.size(),
            (x, y) -> Math.abs(filled.sample(x, y, 0) - damage.image().sample(x, y, 0)) > 50)
        .count();
  }
}
