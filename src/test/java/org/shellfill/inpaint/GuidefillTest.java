package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.inpaint.spline.Spline;

class GuidefillTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return Guidefill.direct();
  }

  @Property(seed = "7", tries = 30)
  void everyOptionFillsTheHoleAndTrackingChangesOnlyTheWork(
      @ForAll("scenes") Damage scene,
      @ForAll @IntRange(min = 1, max = 4) int radius,
      @ForAll @IntRange(max = 179) int angle,
      @ForAll boolean semiImplicit,
      @ForAll boolean ghostPixels) {
    Guidefill method =
        (semiImplicit ? Guidefill.semiImplicit() : Guidefill.direct())
            .withRadius(radius)
            .withGhostPixels(ghostPixels)
            .withConstantGuide(degrees(angle));

    Guidefill.Counted tracked = run(method, scene);
    Guidefill.Counted scanned = run(method.withTracking(false), scene);

    assertThat(tracked.inpainted().unfilledPixels()).isZero();
    assertThat(samples(scanned.inpainted().image(), scene.hole()))
        .doesNotContain(Double.NaN)
        .isEqualTo(samples(tracked.inpainted().image(), scene.hole()));
    assertThat(scanned.counts().lastDelayedShell()).isEqualTo(tracked.counts().lastDelayedShell());
    assertThat(scanned.counts().work())
        .isEqualTo((long) tracked.counts().shells() * scene.hole().size().pixels());
  }

  @Example
  void aSquareIsPeeledRingByRing() {
    Damage square =
        blank(Mask.of(new Size(30, 30), (x, y) -> within(x, 10, 20) && within(y, 9, 19)));

    assertThat(run(Guidefill.direct(), square).counts())
        .isEqualTo(new FillCounts(5, 36, 100, 0, 0));
    Inpainted stopped = Guidefill.direct().withMaxShells(2).inpaint(square);
    assertThat(stopped.filledPixels()).isEqualTo(36 + 28);
    assertThat(stopped.unfilledPixels()).isEqualTo(36);
  }

  @Example
  void smartOrderKeepsALineThatOnionOrderClips() {
    Size size = new Size(100, 41);
    Image line = grey(size, (x, y, c) -> Math.abs(y - 20) <= 1 ? 255 : 0);
    Damage slot = new Damage(line, Mask.of(size, (x, y) -> within(x, 10, 90) && within(y, 12, 29)));
    Guidefill guided =
        Guidefill.direct().withSplines(List.of(Spline.line(new Point(5, 20), new Point(95, 20))));

    assertThat(guided.inpaint(slot).image().sample(50, 20, 0)).isGreaterThan(254);
    assertThat(guided.withSmartOrder(false).inpaint(slot).image().sample(50, 20, 0)).isLessThan(1);
  }

  @Example
  void aStallInOneHoleLeavesSmartOrderInTheOthers() {
    Size size = new Size(80, 50);
    Image stripes = grey(size, (x, y, c) -> y % 2);
    Mask band = Mask.of(size, (x, y) -> y < 6);
    Mask box = Mask.of(size, (x, y) -> within(x, 10, 70) && within(y, 20, 30));

    Guidefill.Counted result =
        run(Guidefill.direct().withConstantGuide(degrees(0)), new Damage(stripes, band.union(box)));

    assertThat(result.counts().relaxedShells()).isEqualTo(6);
    assertThat(result.inpainted().unfilledPixels()).isZero();
    assertThat(samples(result.inpainted().image(), box)).isEqualTo(samples(stripes, box));
  }

  /** The whole slit is boundary from the start, but is filled from its ends, a pixel at a time. */
  @Example
  void aLongWaitCostsNoMoreThanAShortOne() {
    int length = 4000;
    Damage slit =
        blank(Mask.of(new Size(length + 10, 9), (x, y) -> y == 4 && within(x, 5, length + 5)));
    AtomicInteger asked = new AtomicInteger();
    GuidefillBackend counting =
        (canvas, guide, settings, execution) -> {
          Guide counted =
              slot -> {
                asked.incrementAndGet();
                return guide.at(slot);
              };
          return GuidefillBackend.cpu().fill(canvas, counted, settings, execution);
        };

    FillCounts counts =
        run(Guidefill.direct().withConstantGuide(degrees(0)).withBackend(counting), slit).counts();

    assertThat(counts.shells()).isGreaterThanOrEqualTo(length / 6);
    assertThat(asked.get()).isBetween(length, 6 * length);
  }

  @Example
  void aCorridorBetweenBystandersIsFilledFromItsEnd() {
    Size size = new Size(30, 30);
    Mask diagonal = Mask.of(size, (x, y) -> x == y);
    Mask hole = Mask.of(size, (x, y) -> x == y && x > 0);
    Damage corridor = new Damage(grey(size, (x, y, c) -> 7 + x + y), hole, diagonal.inverted());

    Inpainted result =
        Guidefill.direct().withRadius(1).withConstantGuide(degrees(20)).inpaint(corridor);

    assertThat(samples(result.image(), hole)).containsOnly(7);
  }

  @Example
  void badOptionsAreRefused() {
    Guidefill method = Guidefill.direct();
    assertRefused(() -> method.withRadius(0), "radius");
    assertRefused(() -> method.withMu(Double.NaN), "mu");
    assertRefused(() -> method.withMaxShells(-1), "shells");
    assertRefused(() -> method.withConfidenceThreshold(1), "threshold");
    assertRefused(() -> method.withSolver(ShellSolver.jacobi()), "semi-implicit");
    assertRefused(() -> ShellSolver.sor().withFixedSweeps(0), "sweep");
    assertRefused(() -> ShellSolver.sor().withTolerance(0), "tolerance");
  }

  private static void assertRefused(Runnable option, String word) {
    assertThatIllegalArgumentException().isThrownBy(option::run).withMessageContaining(word);
  }

  private static Guidefill.Counted run(Guidefill method, Damage damage) {
    return method.inpaintAndCount(damage, Execution.on(1));
  }

  private static boolean within(int value, int from, int to) {
    return value >= from && value < to;
  }

  private static Damage blank(Mask hole) {
    return new Damage(grey(hole.size(), (x, y, c) -> 1), hole);
  }

  static Image grey(Size size, Image.SampleFunction function) {
    return Image.of(size, Channels.GREY, SampleType.FLOAT64, function);
  }
}
