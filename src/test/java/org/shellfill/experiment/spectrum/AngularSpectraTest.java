package org.shellfill.experiment.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.WrongInpainter;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum;
import org.shellfill.theory.AngularSpectrum.Pixel;

class AngularSpectraTest {

  private static final String FEW_GUIDES = "fan.angles=4,34,72,90,161";

  private static Trial run(StripBackend backend, String... overrides) {
    return Trial.of("angular-spectrum", AngularSpectra::of, backend, overrides);
  }

  @Test
  void thePaperHoldsButForFourStatements() {
    Trial trial = run(Trial.CPU, "radius=1,2,3,6", FEW_GUIDES);

    assertThat(trial.verdicts("")).doesNotContain(Verdict.FAILED, Verdict.SKIPPED);
    assertThat(trial.claims(""))
        .filteredOn(claim -> claim.verdict() == Verdict.DIFFERS)
        .extracting(Claim::id)
        .containsExactly("example-1-tie", "detached-rectangle", "lopsided-rectangle", "hull-cone");
    assertThat(trial.table("spectrum-sizes").where("radius", 3).numbers("found"))
        .containsExactly(7, 15);
  }

  @Test
  void aSoftFanStaysInItsConeAndSkipsTheLimits() {
    Trial trial = run(Trial.CPU, "radius=1", "fan.radius=7", "fan.mu=4", FEW_GUIDES);

    assertThat(trial.verdicts("fan-within-cone")).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.verdicts("fan-on-spectrum")).containsOnly(Verdict.SKIPPED);
    assertThat(trial.verdicts("fan-in-every-direction")).containsOnly(Verdict.SKIPPED);
    assertThat(trial.verdicts("hull-cone")).containsOnly(Verdict.DIFFERS);
  }

  @Test
  void aWrongInpainterFailsEveryMeasuredClaim() {
    Trial wrong = run(WrongInpainter.shiftedBy(-1.2), "radius=3", "fan.angles=20,90");

    for (String id :
        List.of("staircase", "generic", "detached", "lopsided", "fan", "critical-angle")) {
      assertThat(wrong.verdicts(id)).as(id).containsOnly(Verdict.FAILED);
    }
  }

  @Test
  void parametersOutOfRangeAreRefused() {
    for (String bad :
        List.of("radius=0", "radius=17", "fan.radius=1", "fan.mu=-1", "fan.angles=0")) {
      assertThatThrownBy(() -> run(Trial.CPU, bad))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(bad.substring(0, bad.indexOf('=')));
    }
  }

  @Property(seed = "4", tries = 200)
  void propositionFourHoldsForAnyPixels(@ForAll("pixels") List<Pixel> pixels) {
    assertThat(Set.copyOf(new NearestPixels(pixels).halfTurn().minimisers()))
        .containsExactlyInAnyOrderElementsOf(AngularSpectrum.of(pixels).minimisers());
  }

  @Property(seed = "5", tries = 200)
  void propositionFiveHoldsForRectanglesThatReachTheTopRow(@ForAll("pixels") List<Pixel> corners) {
    List<Pixel> union = corners.stream().flatMap(AngularSpectraTest::rectangle).distinct().toList();

    assertThat(
            Spectra.changesAsPredicted(
                AngularSpectrum.of(union), new NearestPixels(union).halfTurn()))
        .isTrue();
  }

  @Test
  void propositionFiveFailsForARectangleFurtherDown() {
    List<Pixel> union =
        List.of(new Pixel(0, -1), new Pixel(0, -4), new Pixel(-1, -4), new Pixel(-2, -4));

    assertThat(
            Spectra.changesAsPredicted(
                AngularSpectrum.of(union), new NearestPixels(union).halfTurn()))
        .isFalse();
  }

  @Provide
  Arbitrary<List<Pixel>> pixels() {
    return Combinators.combine(
            Arbitraries.integers().between(-7, 7), Arbitraries.integers().between(-7, -1))
        .as(Pixel::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  /** The pixels between this corner and (0, −1). */
  private static Stream<Pixel> rectangle(Pixel corner) {
    return IntStream.rangeClosed(Math.min(corner.x(), 0), Math.max(corner.x(), 0))
        .boxed()
        .flatMap(x -> IntStream.range(corner.y(), 0).mapToObj(y -> new Pixel(x, y)));
  }
}
