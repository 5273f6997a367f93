package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.FillCounts;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.InpainterContract;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.stencil.Angle;

/** Guidefill on a device makes the CPU's shells exactly, and its values to rounding. */
abstract class GuidefillTwinContract extends InpainterContract {

  private static final ShellSolver SEVEN_SWEEPS = ShellSolver.jacobi().withFixedSweeps(7);

  abstract OpenClBackend backend();

  /** In grey levels, for direct fills and a fixed number of sweeps. */
  abstract double rounding();

  /** In grey levels, the largest change in a sweep that counts as settled. */
  abstract double settledChange();

  /** The semi-implicit form starts with the direct one, so it runs every kernel. */
  @Override
  protected Inpainter inpainter() {
    return Guidefill.semiImplicit().withBackend(backend());
  }

  @Property(seed = "11", tries = 6)
  void detectedSplinesGiveTheCpusFill(@ForAll("scenes") Damage scene) {
    assertTwins(Guidefill.direct(), scene, rounding());
    assertTwins(Guidefill.semiImplicit().withSolver(SEVEN_SWEEPS), scene, rounding());
  }

  /** Ghost pixels land on the lattice at 30° and on 3-4-5 triangles, and just miss it at 10⁻⁷°. */
  @Example
  void soDoAwkwardGuidesAndEveryOption() {
    Random random = new Random(12);
    for (double degrees : new double[] {0, 1e-7, 2, 30, 45, 53.13010235415598, 90, 107, 240}) {
      for (Guidefill form :
          List.of(Guidefill.direct(), Guidefill.semiImplicit().withSolver(SEVEN_SWEEPS))) {
        Guidefill guided = form.withConstantGuide(Angle.degrees(degrees));
        Damage plain = scene(random, new Size(41, 33));
        Mask wall = Mask.of(plain.hole().size(), (x, y) -> x == 17 || x + y == 43);
        Damage scene = new Damage(plain.image(), plain.hole(), wall);
        assertTwins(guided.withRadius(5).withMu(1e150), scene, rounding());
        assertTwins(guided.withMu(0), scene, rounding());
        assertTwins(guided.withRadius(1).withTracking(false), scene, rounding());
        assertTwins(guided.withGhostPixels(false).withMu(9), scene, rounding());
        assertTwins(guided.withSmartOrder(false).withMaxShells(2), scene, rounding());
        assertTwins(guided.withConfidenceThreshold(0.5), scene, rounding());
      }
    }
  }

  /**
   * The CPU stops each piece of a shell on its own. A sweep's change never grows, so the two can
   * differ by a settled change for each sweep that is allowed.
   */
  @Example
  void jacobiToTheToleranceIsTheDefault() {
    Damage scene = scene(new Random(13), new Size(60, 50));
    Guidefill guided = Guidefill.semiImplicit().withConstantGuide(Angle.degrees(20));
    Guidefill jacobi = guided.withSolver(ShellSolver.jacobi());

    assertTwins(jacobi, scene, ShellSolver.jacobi().maxSweeps() * settledChange());
    assertThat(onDevice(guided, scene)).isEqualTo(onDevice(jacobi, scene));
  }

  @Example
  void runningOutOfSweepsIsReported() {
    Guidefill hasty = Guidefill.semiImplicit().withSolver(ShellSolver.jacobi().withMaxSweeps(2));
    Damage scene = scene(new Random(14), new Size(40, 30));

    assertThat(hasty.withBackend(backend()).inpaint(scene).warnings())
        .singleElement()
        .asString()
        .contains("had not converged after 2 sweeps");
  }

  @Example
  void aShellOfManyWorkGroupsGivesTheSameBitsEachTime() {
    Random random = new Random(15);
    Image image = scene(random, new Size(151, 103)).image();
    Damage noise = new Damage(image, Mask.of(image.size(), (x, y) -> random.nextDouble() < 0.85));
    Guidefill method =
        Guidefill.semiImplicit().withSolver(SEVEN_SWEEPS).withConstantGuide(Angle.degrees(10));

    FillCounts counts = assertTwins(method, noise, rounding());

    assertThat(counts.mostThreads()).isGreaterThan(32 * Session.GPU_GROUP);
    assertThat(onDevice(method, noise)).isEqualTo(onDevice(method.withTracking(false), noise));
  }

  @Example
  void aStalledOrderRelaxes() {
    Image image = scene(new Random(16), new Size(40, 30)).image();
    Damage band = new Damage(image, Mask.of(image.size(), (x, y) -> y > 9 && y < 20));
    Guidefill along = Guidefill.direct().withConstantGuide(Angle.degrees(0));

    assertThat(assertTwins(along, band, rounding()).relaxedShells()).isEqualTo(5);
    assertTwins(
        Guidefill.semiImplicit().withSolver(SEVEN_SWEEPS).withConstantGuide(Angle.degrees(0)),
        band,
        rounding());
  }

  @Example
  void dataBeyondTheRangeOfFloatsIsFilled() {
    Size size = new Size(20, 15);
    Mask hole = Mask.of(size, (x, y) -> Math.hypot(x - 9, y - 7) < 4);
    for (double unit : new double[] {1e-200, 1e200}) {
      Image ramp = Image.of(size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> unit * 12 * x);
      assertTwins(Guidefill.direct(), new Damage(ramp, hole), unit * rounding());
    }
  }

  @Example
  void sorIsRefusedBeforeAnyWork() {
    Guidefill sor = Guidefill.semiImplicit().withSolver(ShellSolver.sor());
    OpenClBackend backend = backend();

    assertThatThrownBy(() -> sor.withBackend(backend))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("SOR is sequential");
  }

  private double[] onDevice(Guidefill method, Damage scene) {
    return samples(method.withBackend(backend()).inpaint(scene).image(), scene.hole());
  }

  private FillCounts assertTwins(Guidefill method, Damage scene, double tolerance) {
    Guidefill.Counted cpu = method.inpaintAndCount(scene, Execution.on(1));
    Guidefill.Counted device =
        method.withBackend(backend()).inpaintAndCount(scene, Execution.on(1));

    assertThat(device.counts()).isEqualTo(cpu.counts());
    assertThat(device.inpainted().unfilledPixels()).isEqualTo(cpu.inpainted().unfilledPixels());
    assertThat(samples(device.inpainted().image(), scene.hole()))
        .containsExactly(samples(cpu.inpainted().image(), scene.hole()), within(tolerance));
    return device.counts();
  }
}
