package org.shellfill.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;

class StoppedWalkTest {

  private static Stencil stencil(Tap... taps) {
    return Stencil.of(
        Arrays.stream(taps)
            .map(tap -> new WeightedPoint(new Offset(tap.dx(), tap.dy()), tap.weight()))
            .toList());
  }

  @Test
  void aCoinTossARowIsBinomial() {
    Law law = new StoppedWalk(stencil(new Tap(0, -1, 1), new Tap(1, -1, 1)), 3).law();
    assertThat(law.byColumn()).isEqualTo(Map.of(0, 0.125, 1, 0.375, 2, 0.375, 3, 0.125));
  }

  @Test
  void aRunAlongTheRowIsGeometric() {
    Law law = new StoppedWalk(stencil(new Tap(-1, 0, 0.99), new Tap(0, -1, 0.01)), 1).law();
    assertThat(law.byColumn().get(-500)).isCloseTo(0.01 * Math.pow(0.99, 500), within(1e-16));
    assertThat(law.columnVariance()).isCloseTo(9900, within(1e-7));
  }

  @Property(tries = 20, seed = "45")
  void theStepsTendToTheStoppedLaw(
      @ForAll @IntRange(min = 0, max = 179) int degrees,
      @ForAll @IntRange(min = 0, max = 4) int mu,
      @ForAll @IntRange(min = 1, max = 6) int height) {
    StoppedWalk walk =
        new StoppedWalk(
            Method.semiImplicitGuidefill(3, mu).stencil(Angle.degrees(degrees)), height);
    Law.Observable rough = (column, row) -> Math.sin(column * column + 3.0 * row);
    assertThat(walk.lawAfter(200).expected(rough))
        .isCloseTo(walk.law().expected(rough), within(1e-13));
  }

  @Test
  void aDirectWalkHasStoppedAfterAStepARow() {
    StoppedWalk walk = new StoppedWalk(Method.telea(3).stencil(Angle.degrees(90)), 10);
    assertThat(walk.lawAfter(9).atoms()).anyMatch(atom -> atom.row() > 0);
    assertThat(walk.lawAfter(10).atoms()).allMatch(atom -> atom.row() <= 0 && atom.row() > -3);
  }

  @Test
  void confidenceIntervalsCoverAtTheirLevel() {
    StoppedWalk walk =
        new StoppedWalk(Method.semiImplicitGuidefill(3, 5).stencil(Angle.degrees(20)), 8);
    double exact = walk.law().mean().dx();
    long covered =
        IntStream.range(0, 400)
            .mapToObj(seed -> walk.sample(200, seed).estimate((column, row) -> column))
            .filter(estimate -> Math.abs(estimate.mean() - exact) <= estimate.margin(0.9))
            .count();
    // Binomial(400, 0.9) has mean 360 and standard deviation 6.
    assertThat(covered).isBetween(340L, 380L);
  }

  @Test
  void aSeedFixesTheSample() {
    StoppedWalk walk = new StoppedWalk(Method.telea(2).stencil(Angle.degrees(90)), 20);
    assertThat(walk.sample(50, 7)).isEqualTo(walk.sample(50, 7)).isNotEqualTo(walk.sample(50, 8));
  }

  @Test
  void aWalkThatCannotBeFollowedIsRefused() {
    Angle level = Angle.degrees(0);
    assertThatThrownBy(
            () -> new StoppedWalk(Method.semiImplicitGuidefill(3, 100).stencil(level), 1))
        .hasMessageContaining("singular");
    assertThatThrownBy(
            () -> new StoppedWalk(Method.semiImplicitGuidefill(3, 21).stencil(level), 1).law())
        .hasMessageContaining("stray");
  }
}
