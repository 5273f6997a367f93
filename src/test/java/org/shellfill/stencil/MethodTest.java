package org.shellfill.stencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MethodTest {

  @Test
  void neighbourhoodsLeaveOutThePixelItself() {
    Offset guide = degrees(73).unit();
    assertThat(Neighbourhood.BALL.points(3, guide)).hasSize(28);
    assertThat(Neighbourhood.ROTATED_BALL.points(3, guide)).hasSize(28);
    assertThat(Neighbourhood.SQUARE.points(3, guide)).hasSize(48);
  }

  @Property(seed = "1")
  void weightsSumToOneForAnyMu(
      @ForAll Neighbourhood neighbourhood,
      @ForAll Scheme scheme,
      @ForAll @IntRange(min = 2, max = 12) int radius,
      @ForAll @DoubleRange(min = -3, max = 150) double logMu,
      @ForAll @DoubleRange(max = 360) double angle) {
    Method method =
        new Method(neighbourhood, new Weight.Guided(Math.pow(10, logMu)), scheme, radius);

    Stencil stencil = method.stencil(degrees(angle));

    assertThat(stencil.expected(tap -> 1)).isCloseTo(1, within(1e-14));
    assertThat(stencil.taps()).allMatch(tap -> tap.weight() > 0 && tap.dy() <= scheme.highestRow());
  }

  @Test
  void aHugeMuKeepsTheFactorOneOverDistance() {
    // Every available point is a pixel or more off the guide, where exp() alone gives 0/0.
    assertThat(Math.exp(-1e9 * 1e9 / 18)).isZero();
    Offset huge = Method.guidefill(3, 1e9).stencil(degrees(10)).mean();
    Offset large = Method.guidefill(3, 100).stencil(degrees(10)).mean();
    assertThat(huge.dx()).isCloseTo(large.dx(), within(1e-15));
    assertThat(huge.dy()).isCloseTo(large.dy(), within(1e-15));
  }

  @Test
  void roundingDoesNotDecideAvailability() {
    Offset guide = new Offset(Math.cos(Math.PI / 6), Math.sin(Math.PI / 6));
    assertThat(2 * guide.dy()).isLessThan(1);
    assertThat(Method.guidefill(2, 100).points(guide))
        .anyMatch(point -> point.offset().dy() == -1 && point.weight() > 0.4);
  }

  @Test
  void aGhostPixelIsSharedBilinearly() {
    assertThat(Stencil.of(List.of(new WeightedPoint(new Offset(-0.25, -0.5), 3))).taps())
        .containsExactly(
            new Tap(-1, -1, 0.125),
            new Tap(0, -1, 0.375),
            new Tap(-1, 0, 0.125),
            new Tap(0, 0, 0.375));
  }

  @Test
  void exampleOneAtMuFiftyIsASinglePixel() {
    assertThat(Method.coherenceTransport(3, 50).stencil(degrees(20)).pruned().taps())
        .containsExactly(new Tap(-2, -1, 1));
  }

  @Test
  void teleasWeightFallsWithSlantDistanceAndDepth() {
    double diagonal = Math.sqrt(0.5) / 2 / 2;
    double total = 0.5 + 2 * diagonal + 1.0 / 12;
    assertThat(
            Method.telea(2).stencil(degrees(17)).taps().stream().mapToDouble(Tap::weight).toArray())
        .containsExactly(
            new double[] {1.0 / 12 / total, diagonal / total, 0.5 / total, diagonal / total},
            within(1e-15));
  }

  @Test
  void theOffsetGaussianLeansRight() {
    List<Tap> taps = Method.offsetGaussian(1).stencil(degrees(0)).taps();
    assertThat(taps.get(2).weight()).isEqualTo(taps.get(1).weight());
    assertThat(taps.get(0).weight() / taps.get(1).weight()).isCloseTo(Math.exp(-10), within(1e-18));
  }

  @Test
  void aHorizontalGuideLeavesTheSemiImplicitRowSingular() {
    assertThat(Method.semiImplicitGuidefill(3, 5).stencil(degrees(0)).driftsDownward()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(Method.semiImplicitGuidefill(3, 40).stencil(degrees(0))::requireDownwardDrift)
        .withMessageContaining("singular");
  }

  @Test
  void refusesWhatCannotBeAMethod() {
    assertThatIllegalArgumentException().isThrownBy(() -> Method.guidefill(101, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Method.guidefill(3, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> new WeightedPoint(new Offset(0, -1), -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Method.guidefill(1, 40).stencil(degrees(73)))
        .withMessageContaining("larger radius");
  }
}
