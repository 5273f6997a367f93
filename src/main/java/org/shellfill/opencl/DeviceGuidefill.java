package org.shellfill.opencl;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;
import org.shellfill.image.Size;
import org.shellfill.inpaint.FillCounts;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidedBall;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillBackend.Report;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.inpaint.shell.Ordering;
import org.shellfill.opencl.Counters.Name;
import org.shellfill.opencl.DeviceCanvas.Box;
import org.shellfill.stencil.Scheme;

/**
 * One run of Guidefill on a device, by the rules of {@link GuidefillBackend}. The canvas and the
 * guide field go there before the first shell, and the canvas comes back after the last. In
 * between, the host reads only {@link Counters}.
 */
final class DeviceGuidefill {

  static final Session.Program KERNELS =
      new Session.Program(List.of("canvas.cl", "ball.cl", "shells.cl", "system.cl"));

  /** What the semi-implicit scheme adds. */
  private record Coupling(Kernel couple, DeviceSystem system) {}

  private final DeviceCanvas canvas;
  private final Counters counters;
  private final Ordering ordering;
  private final Kernel scan;
  private final Kernel choose;
  private final Kernel average;
  private final Kernel advance;
  private final @Nullable Coupling coupling;
  private int shells;
  private int mostThreads;
  private long work;
  private int lastDelayedShell;
  private int relaxedShells;
  private int unconvergedShells;
  private int filled;

  private DeviceGuidefill(DeviceCanvas canvas, Guide guide, GuidefillSettings settings) {
    this.canvas = canvas;
    counters = canvas.counters();
    ordering = settings.ordering();
    DeviceBall ball = new DeviceBall(canvas.job(), ballOf(settings), canvas.host(), guide);
    scan = canvas.kernel("scan").bind(canvas.box().height());
    choose = ball.bindTo(canvas.kernel("choose")).bindReal(ordering.confidenceToExceed());
    average = ball.bindTo(canvas.kernel("average"));
    advance = canvas.kernel("advance").bind(ordering.tracking() ? 1 : 0);
    coupling = settings.scheme() == Scheme.DIRECT ? null : coupling(ball, settings.solver());
  }

  static void check(GuidefillSettings settings) {
    if (settings.scheme() != Scheme.DIRECT
        && settings.solver().iteration() == ShellSolver.Iteration.SOR) {
      throw new IllegalArgumentException(
          "SOR is sequential and does not run on OpenCL; use Jacobi, or the cpu back end");
    }
  }

  static Report fill(
      Session session,
      Canvas canvas,
      Guide guide,
      GuidefillSettings settings,
      DoubleConsumer progress) {
    check(settings);
    if (canvas.hole().length == 0) {
      progress.accept(1);
      return new Report(new FillCounts(0, 0, 0, 0, 0), 0);
    }
    try (Job job = session.start(KERNELS)) {
      return new DeviceGuidefill(new DeviceCanvas(job, canvas), guide, settings).run(progress);
    } catch (CLException e) {
      throw new OpenClUnavailableException(
          "the OpenCL device could not fill the hole (%s); use the cpu back end or another device"
              .formatted(e.getMessage()),
          e);
    }
  }

  private static GuidedBall ballOf(GuidefillSettings settings) {
    if (settings.weighting() instanceof GuidedBall ball) {
      return ball;
    }
    throw new IllegalArgumentException(
        "OpenCL has kernels only for Guidefill's ball at a fixed radius; use the cpu back end");
  }

  private Coupling coupling(DeviceBall ball, ShellSolver solver) {
    Kernel couple =
        ball.bindTo(canvas.kernel("couple"))
            .bind(canvas.job().upload(new int[canvas.host().band().slots()]))
            .bindReal(ordering.confidenceToExceed())
            .bind(ball.reach());
    return new Coupling(couple, new DeviceSystem(canvas, ball, solver));
  }

  private Report run(DoubleConsumer progress) {
    scan(ordering.tracking() ? canvas.box() : image(), 0);
    BoundaryList boundary = new BoundaryList(0, counters.read().of(Name.LISTED));
    while (boundary.count() > 0 && shells < ordering.maxShells()) {
      counters.clear();
      chooseShell(boundary);
      fillShell(boundary);
      boundary = advance(boundary);
      progress.accept((double) filled / canvas.host().hole().length);
    }
    canvas.download();
    progress.accept(1);
    return new Report(
        new FillCounts(shells, mostThreads, work, lastDelayedShell, relaxedShells),
        unconvergedShells);
  }

  private void chooseShell(BoundaryList boundary) {
    if (ordering.smart()) {
      boundary.launch(choose);
      if (coupling != null) {
        boundary.iterate(coupling.couple(), counters, Integer.MAX_VALUE);
      }
    }
  }

  private void fillShell(BoundaryList boundary) {
    boundary.launch(average);
    if (coupling != null && !coupling.system().solve(boundary)) {
      unconvergedShells++;
    }
  }

  /** Makes the shell readable, and returns the next boundary. */
  private BoundaryList advance(BoundaryList boundary) {
    int next = canvas.otherList(boundary.offset());
    advance.launchItems(boundary.count(), boundary.offset(), boundary.count(), next);
    if (!ordering.tracking()) {
      scan(image(), next);
    }
    Counters.Reading reading = counters.read();
    count(boundary.count(), reading.of(Name.READY));
    return new BoundaryList(next, reading.of(Name.LISTED));
  }

  private void scan(Box pixels, int list) {
    int left = pixels.left() - canvas.box().left();
    int top = pixels.top() - canvas.box().top();
    scan.launchItems(pixels.pixels(), list, left, top, pixels.width(), pixels.height());
  }

  private Box image() {
    Size size = canvas.host().size();
    return new Box(0, 0, size.width(), size.height());
  }

  private void count(int listed, int ready) {
    shells++;
    int threads = ordering.tracking() ? listed : image().pixels();
    mostThreads = Math.max(mostThreads, threads);
    work += threads;
    filled += ready == 0 ? listed : ready;
    if (ordering.smart() && ready == 0) {
      relaxedShells++;
    } else if (ordering.smart() && ready < listed) {
      lastDelayedShell = shells;
    }
  }
}
