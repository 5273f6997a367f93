package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.inpaint.GuidefillTest.grey;
import static org.shellfill.stencil.Angle.degrees;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.stencil.Angle;

class SemiImplicitGuidefillTest extends InpainterContract {

  private static final Size WIDE = new Size(900, 40);

  @Override
  protected Inpainter inpainter() {
    return Guidefill.semiImplicit();
  }

  /**
   * HHS 2018, Figure 12. Eight rows blur the line by σ = √(8·763) = 78 pixels along them, and it is
   * 2·72 pixels long in a row, so a Gaussian blur would leave 0.64 in its middle.
   */
  @Example
  void itConnectsTheTwoDegreeLineWhereGuidefillKinks() {
    assertThat(filledLine(Guidefill.direct(), 2).sample(450, 20, 0)).isLessThan(0.1);
    assertThat(filledLine(Guidefill.semiImplicit(), 2).sample(450, 20, 0))
        .isCloseTo(0.64, within(0.05));
  }

  /** Row 21 is the last that leans one way: the middle row reads both sides of the hole. */
  @Example
  void fiveSweepsAlongTheGuideDoWhatFiveOfJacobiCannot() {
    for (double angle : new double[] {2, 178}) {
      double solved = filledLine(Guidefill.semiImplicit(), angle).sample(450, 21, 0);
      assertThat(filledLine(fiveSweepsOf(ShellSolver.sor()), angle).sample(450, 21, 0))
          .isCloseTo(solved, within(1e-6));
      assertThat(filledLine(fiveSweepsOf(ShellSolver.jacobi()), angle).sample(450, 21, 0))
          .isLessThan(solved / 2);
    }
  }

  @Example
  void coupledReadinessTakesAWholeShallowRowAtOnce() {
    Size size = new Size(200, 20);
    Damage box =
        new Damage(
            grey(size, (x, y, c) -> y),
            Mask.of(size, (x, y) -> x >= 5 && x < 195 && y > 6 && y < 13));

    assertThat(counts(Guidefill.semiImplicit(), box)).isEqualTo(new FillCounts(3, 388, 1140, 0, 0));
    assertThat(counts(Guidefill.direct(), box).shells()).isGreaterThan(30);
  }

  @Example
  void aSingularShellKeepsItsDirectValues() {
    Size size = new Size(60, 20);
    Mask top = Mask.of(size, (x, y) -> y < 10);
    Damage strip = new Damage(grey(size, (x, y, c) -> x * x), top);

    Inpainted result = Guidefill.semiImplicit().withConstantGuide(degrees(0)).inpaint(strip);

    assertThat(result.warnings()).isEmpty();
    assertThat(samples(result.image(), top))
        .isEqualTo(
            samples(Guidefill.direct().withConstantGuide(degrees(0)).inpaint(strip).image(), top));
  }

  /**
   * Along the guide a ramp solves the system; sweeps alone would need about a million to find it.
   */
  @Example
  void aShellAlongTheGuideIsSolvedBetweenItsEnds() {
    Mask slit = Mask.of(WIDE, (x, y) -> y == 20 && x >= 5 && x < 895);
    Image ramp = grey(WIDE, (x, y, c) -> y == 20 ? x : 0);

    Inpainted result =
        Guidefill.semiImplicit().withConstantGuide(degrees(0)).inpaint(new Damage(ramp, slit));

    assertThat(result.warnings()).isEmpty();
    assertThat(samples(result.image(), slit)).containsExactly(samples(ramp, slit), within(1e-6));
  }

  @Property(seed = "8")
  void bothSolversReachTheSameSolutionOnShellsOfAnyShape(@ForAll("scenes") Damage scene) {
    Inpainted jacobi = Guidefill.semiImplicit().withSolver(ShellSolver.jacobi()).inpaint(scene);

    assertThat(jacobi.warnings()).isEmpty();
    assertThat(samples(Guidefill.semiImplicit().inpaint(scene).image(), scene.hole()))
        .containsExactly(samples(jacobi.image(), scene.hole()), within(1e-5));
  }

  @Example
  void runningOutOfSweepsIsReportedUnlessTheyWereFixed() {
    Guidefill method = Guidefill.semiImplicit().withConstantGuide(degrees(2));

    Inpainted capped = method.withSolver(ShellSolver.jacobi().withMaxSweeps(3)).inpaint(line(2));
    Inpainted fixed = method.withSolver(ShellSolver.jacobi().withFixedSweeps(3)).inpaint(line(2));

    assertThat(capped.warnings()).singleElement().asString().contains("after 3 sweeps");
    assertThat(fixed.warnings()).isEmpty();
    assertThat(Arrays.stream(samples(capped.image(), line(2).hole()))).allMatch(Double::isFinite);
  }

  private static FillCounts counts(Guidefill form, Damage damage) {
    return form.withConstantGuide(degrees(2)).inpaintAndCount(damage, Execution.on(1)).counts();
  }

  private static Guidefill fiveSweepsOf(ShellSolver solver) {
    return Guidefill.semiImplicit().withSolver(solver.withFixedSweeps(5));
  }

  private static Image filledLine(Guidefill form, double angle) {
    return form.withMu(100)
        .withConstantGuide(degrees(angle))
        .withSmartOrder(false)
        .inpaint(line(angle))
        .image();
  }

  /** A line five pixels thick through the centre, broken by a band of 15 rows. */
  private static Damage line(double degrees) {
    Angle angle = degrees(degrees);
    Image image =
        grey(
            WIDE,
            (x, y, c) -> Math.abs((x - 450) * angle.sin() + (y - 20) * angle.cos()) < 2.5 ? 1 : 0);
    return new Damage(image, Mask.of(WIDE, (x, y) -> Math.abs(y - 20) <= 7));
  }
}
