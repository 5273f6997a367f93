package org.shellfill.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.solver.Relaxation;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * Runs the kernels of {@code jacobi.cl}. The iterates stay on the device, and a check of the
 * residual brings back one number a work group.
 */
final class DeviceJacobi implements RowSolver.Prepared, Stop.Iteration {

  private static final Session.Program KERNELS =
      new Session.Program(List.of("rows.cl", "jacobi.cl"));

  /** A row narrower than two of these takes one group, which needs no launch between sweeps. */
  private static final int TILE_COLUMNS = 4096;

  /** Bounds the time of a launch, and the length of the queue. */
  private static final int SWEEPS_BETWEEN_WAITS = 1024;

  private final Job job;
  private final ShellSystem system;
  private final int groups;
  private final Job.Buffer rightHandSide;
  private final Job.Buffer even;
  private final Job.Buffer odd;
  private final Job.Buffer maxima;
  private final Kernel sweep;
  private final Kernel residual;
  private int parity;

  static RowSolver on(Session session, double omega) {
    Relaxation.requireOmega(omega);
    return system -> {
      Job job = session.start(KERNELS);
      try {
        return new DeviceJacobi(job, system, Relaxation.of(system, omega));
      } catch (RuntimeException e) {
        job.close();
        throw e;
      }
    };
  }

  private DeviceJacobi(Job job, ShellSystem system, Relaxation relaxation) {
    this.job = job;
    this.system = system;
    groups = Math.max(1, system.width() / TILE_COLUMNS);
    rightHandSide = job.allocate(system.width());
    even = job.allocate(system.width());
    odd = job.allocate(system.width());
    maxima = job.allocate(groups);
    sweep = filter("jacobi", relaxation.taps(), relaxation.gain());
    List<Tap> minusMatrix = new ArrayList<>(system.couplings());
    minusMatrix.add(new Tap(0, 0, -system.diagonal()));
    residual = filter("residual", minusMatrix, 1).bind(maxima);
  }

  /** Binds {@code FILTER_ARGUMENTS} and the two rows. */
  private Kernel filter(String name, List<Tap> taps, double gain) {
    return job.kernel(name)
        .bind(rightHandSide)
        .bind(system.width())
        .bind(system.sides() == Sides.PERIODIC ? 1 : 0)
        .bind(system.reach())
        .bind(job.upload(taps.stream().mapToInt(Tap::dx).toArray()))
        .bind(job.upload(taps.stream().mapToDouble(Tap::weight).toArray()))
        .bind(taps.size())
        .bindReal(gain)
        .bind(even)
        .bind(odd);
  }

  @Override
  public Solution solve(double[] f, double[] guess, Stop stop) {
    job.write(rightHandSide, 0, system.requireRow(f));
    job.write(even, 0, system.requireRow(guess));
    parity = 0;
    return stop.run(this, f);
  }

  @Override
  public void sweep(int times) {
    int sweepsALaunch = groups == 1 ? SWEEPS_BETWEEN_WAITS : 1;
    for (int done = 0; done < times; ) {
      int sweeps = Math.min(sweepsALaunch, times - done);
      sweep.launch(groups, parity, sweeps);
      parity = (parity + sweeps) % 2;
      done += sweeps;
      if (done % SWEEPS_BETWEEN_WAITS == 0) {
        job.finish();
      }
    }
  }

  @Override
  public double absoluteResidual() {
    residual.launch(groups, parity);
    return Arrays.stream(job.download(maxima)).max().orElseThrow();
  }

  @Override
  public double[] values() {
    return job.download(parity == 0 ? even : odd);
  }

  @Override
  public void close() {
    job.close();
  }
}
