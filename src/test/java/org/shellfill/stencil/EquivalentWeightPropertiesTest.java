package org.shellfill.stencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.DilatedBall;

/** HHS 2018, eq. 9 to 15, for any ghost pixels in a disc and any weights. */
class EquivalentWeightPropertiesTest {

  private static final double ROUNDING = 1e-12;

  private record Disc(int radius, List<WeightedPoint> ghosts) {

    double sum(ToDoubleFunction<Offset> function) {
      return ghosts.stream()
          .mapToDouble(at -> at.weight() * function.applyAsDouble(at.offset()))
          .sum();
    }

    double mean(ToDoubleFunction<Offset> function) {
      return sum(function) / sum(at -> 1);
    }

    Stencil stencil() {
      return Stencil.of(ghosts);
    }
  }

  @Property(seed = "9", tries = 200)
  void eachWeightIsTheSumOfItsBasisFunction(@ForAll("discs") Disc disc) {
    for (Tap tap : disc.stencil().taps()) {
      assertThat(tap.weight())
          .isCloseTo(
              disc.mean(at -> hat(at.dx() - tap.dx()) * hat(at.dy() - tap.dy())), within(ROUNDING));
    }
  }

  @Property(seed = "10", tries = 200)
  void massIsPreserved(@ForAll("discs") Disc disc) {
    assertThat(taps(disc.ghosts().stream()).mapToDouble(Tap::weight).sum())
        .isCloseTo(disc.sum(at -> 1), within(ROUNDING));
  }

  @Property(seed = "11", tries = 200)
  void theCentreOfMassIsPreserved(@ForAll("discs") Disc disc) {
    Offset centre = disc.stencil().mean();

    assertThat(centre.dx()).isCloseTo(disc.mean(Offset::dx), within(ROUNDING));
    assertThat(centre.dy()).isCloseTo(disc.mean(Offset::dy), within(ROUNDING));
  }

  @Property(seed = "12", tries = 200)
  void noWeightIsNegative(@ForAll("discs") Disc disc) {
    assertThat(disc.stencil().taps()).isNotEmpty().allMatch(tap -> tap.weight() >= 0);
  }

  @Property(seed = "13", tries = 200)
  void theKnownPixelsHavePositiveWeightForAnyMu(
      @ForAll @IntRange(min = 2, max = 12) int radius,
      @ForAll @IntRange(min = -3, max = 150) int logMu,
      @ForAll @IntRange(max = 35_999) int centidegrees) {
    Offset guide = Angle.degrees(centidegrees / 100.0).unit();
    Stream<Tap> taps = taps(Method.guidefill(radius, Math.pow(10, logMu)).points(guide).stream());

    assertThat(taps.filter(tap -> tap.dy() < 0).mapToDouble(Tap::weight).sum()).isPositive();
  }

  @Property(seed = "14", tries = 200)
  void ghostPixelsUpToARowReadNothingAboveIt(
      @ForAll("discs") Disc disc, @ForAll @IntRange(min = -3, max = 3) int row) {
    assertThat(taps(disc.ghosts().stream().filter(at -> at.offset().dy() <= row)))
        .allMatch(tap -> tap.dy() <= row);
  }

  @Property(seed = "15", tries = 200)
  void theSupportLiesInTheDilatedBall(@ForAll("discs") Disc disc) {
    Set<Pixel> dilated = DilatedBall.whole(disc.radius());

    assertThat(disc.stencil().taps())
        .allMatch(tap -> dilated.contains(new Pixel(tap.dx(), tap.dy())));
    assertThat(dilated).allMatch(pixel -> Math.hypot(pixel.x(), pixel.y()) <= disc.radius() + 2);
  }

  @Property(seed = "28")
  void theDilatedBallsAreTheUnionsThatDefineThem(@ForAll @IntRange(min = 1, max = 15) int radius) {
    assertThat(DilatedBall.whole(radius)).isEqualTo(dilate(radius, Integer.MAX_VALUE));
    for (Scheme scheme : Scheme.values()) {
      assertThat(DilatedBall.readBy(scheme, radius)).isEqualTo(dilate(radius, scheme.highestRow()));
    }
  }

  /** Half of the ghost pixels lie on the rim, where a support could leave the dilated ball. */
  @Provide
  Arbitrary<Disc> discs() {
    return Arbitraries.integers()
        .between(1, 40)
        .flatMap(
            radius ->
                Combinators.combine(
                        Arbitraries.doubles().between(0, 2.0 * radius),
                        Arbitraries.doubles().between(0, 360).map(Angle::degrees),
                        Arbitraries.doubles().between(0.01, 1))
                    .as((length, angle, weight) -> ghost(Math.min(length, radius), angle, weight))
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(30)
                    .map(ghosts -> new Disc(radius, ghosts)))
        .withoutEdgeCases();
  }

  private static WeightedPoint ghost(double length, Angle angle, double weight) {
    return new WeightedPoint(new Offset(length * angle.cos(), length * angle.sin()), weight);
  }

  private static Set<Pixel> dilate(int radius, int highestRow) {
    List<Neighbour> steps = Neighbourhood.SQUARE.points(1, new Offset(1, 0));
    Set<Pixel> dilated = new HashSet<>();
    for (Neighbour member : Neighbourhood.BALL.points(radius, new Offset(1, 0))) {
      if (member.offset().dy() <= highestRow) {
        dilated.add(pixel(member));
        steps.forEach(step -> dilated.add(pixel(member).plus(pixel(step))));
      }
    }
    dilated.removeIf(pixel -> pixel.y() > highestRow);
    return dilated;
  }

  private static Pixel pixel(Neighbour neighbour) {
    return new Pixel((int) neighbour.offset().dx(), (int) neighbour.offset().dy());
  }

  private static Stream<Tap> taps(Stream<WeightedPoint> ghosts) {
    return ghosts.flatMap(ghost -> ghost.taps().stream());
  }

  private static double hat(double distance) {
    return Math.max(0, 1 - Math.abs(distance));
  }
}
