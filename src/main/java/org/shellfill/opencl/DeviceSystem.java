package org.shellfill.opencl;

import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.opencl.Counters.Name;
import org.shellfill.strip.Precision;

/**
 * Solves for the pixels of a shell together, by Jacobi sweeps from their direct values (HHS 2018,
 * section 5.1). The sweeps go on until the whole shell meets the tolerance.
 */
final class DeviceSystem {

  /** A change below this share of a value is rounding, which no further sweep removes. */
  private static final double DOUBLE_ROUNDING = 1e-14;

  /** The kernels that are bound to room for {@code capacity} terms. */
  private record Kernels(long capacity, Kernel assemble, Kernel anchor, Kernel sweep) {}

  private final DeviceCanvas canvas;
  private final DeviceBall ball;
  private final ShellSolver solver;
  private final Job.Buffer spans;
  private final Job.Buffer knownWeights;
  private final Job.Buffer knownParts;
  private final Job.Buffer spare;
  private final Kernel reserve;
  private final Kernel keepSpare;
  private @Nullable Kernels kernels;

  DeviceSystem(DeviceCanvas canvas, DeviceBall ball, ShellSolver solver) {
    this.canvas = canvas;
    this.ball = ball;
    this.solver = solver;
    Job job = canvas.job();
    long equations = canvas.host().hole().length;
    spans = job.allocateInts(2 * equations);
    knownWeights = job.allocate(equations);
    knownParts = job.allocate(equations * canvas.host().channels().count());
    spare = job.allocate(canvas.host().values().length);
    reserve = canvas.kernel("reserve").bind(spans).bind(ball.reach());
    keepSpare = canvas.kernel("keep_spare").bind(spare);
  }

  /** Solves for the shell among these pixels; false if the sweeps ran out before the tolerance. */
  boolean solve(BoundaryList boundary) {
    Kernels bound = withRoomFor(boundary);
    boundary.launch(bound.assemble());
    boundary.iterate(bound.anchor(), canvas.counters(), Integer.MAX_VALUE);
    int lastBusy = boundary.iterate(bound.sweep(), canvas.counters(), solver.maxSweeps());
    boolean settled = lastBusy < solver.maxSweeps();
    int sweeps = settled ? lastBusy + 1 : lastBusy;
    if (sweeps % 2 == 1) {
      boundary.launch(keepSpare);
    }
    return settled || solver.hasFixedSweeps();
  }

  private Kernels withRoomFor(BoundaryList boundary) {
    boundary.launch(reserve);
    Counters.Reading reading = canvas.counters().read();
    if (reading.of(Name.TOO_MANY_TERMS) != 0) {
      throw new OpenClUnavailableException(
          "a shell's system is too large for OpenCL; use a smaller radius");
    }
    int terms = reading.of(Name.TERMS);
    if (kernels == null || kernels.capacity() < terms) {
      kernels = bind(terms + terms / 2L);
    }
    return kernels;
  }

  private Kernels bind(long capacity) {
    Job.Buffer sources = canvas.job().allocateInts(capacity);
    Job.Buffer weights = canvas.job().allocate(capacity);
    return new Kernels(
        capacity,
        ball.bindTo(kernel("assemble", sources, weights)),
        kernel("anchor", sources, weights).bindReal(GuidefillBackend.LEAST_ANCHOR),
        withStoppingRule(kernel("sweep", sources, weights)));
  }

  private Kernel kernel(String name, Job.Buffer sources, Job.Buffer weights) {
    Kernel kernel = canvas.kernel(name).bind(spans).bind(knownWeights).bind(knownParts);
    return kernel.bind(spare).bind(sources).bind(weights);
  }

  /** Single precision cannot meet a tolerance below the rounding of the largest sample. */
  private Kernel withStoppingRule(Kernel sweep) {
    if (solver.hasFixedSweeps()) {
      return sweep.bindReal(0).bindReal(0);
    }
    double tolerance = canvas.scaled(solver.tolerance() * canvas.host().greyLevel());
    Precision precision = canvas.job().precision();
    return precision == Precision.DOUBLE
        ? sweep.bindReal(tolerance).bindReal(DOUBLE_ROUNDING)
        : sweep.bindReal(Math.max(tolerance, precision.epsilon())).bindReal(precision.epsilon());
  }
}
