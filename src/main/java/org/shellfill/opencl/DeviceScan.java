package org.shellfill.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.ScanPlan;
import org.shellfill.strip.ScanTree;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * Runs the kernels of {@code scan.cl}: the same few launches for every right-hand side. The host
 * takes the residual, in double precision, so that it shows the device's rounding too.
 */
final class DeviceScan implements RowSolver.Prepared {

  private static final Session.Program KERNELS = new Session.Program(List.of("scan.cl"));

  private final Job job;
  private final ShellSystem system;
  private final int width;
  private final Job.Buffer row;
  private final List<Runnable> launches = new ArrayList<>();

  static RowSolver on(Session session) {
    return system -> {
      ScanPlan plan = new ScanPlan(system);
      Job job = session.start(KERNELS);
      try {
        return new DeviceScan(job, system, plan);
      } catch (RuntimeException e) {
        job.close();
        throw e;
      }
    };
  }

  private DeviceScan(Job job, ShellSystem system, ScanPlan plan) {
    this.job = job;
    this.system = system;
    width = system.width();
    row = job.allocate(width);
    if (plan.trees().isEmpty()) {
      add(job.kernel("scale_row").bind(row).bind(width).bindReal(plan.scale()), width);
    }
    for (int index = 0; index < plan.trees().size(); index++) {
      addRecurrence(plan.trees().get(index), index == 0 ? plan.scale() : 1);
    }
    addCorner(plan.corner());
  }

  private void addRecurrence(ScanTree tree, double scale) {
    Recurrence recurrence = tree.recurrence();
    Function<String, Kernel> kernels = kernelsOf(tree);
    int blocks = tree.levels().get(0).count();
    Kernel sweep = kernels.apply("sweep_from_zero").bindReal(scale * recurrence.gain());
    add(sweep.bind(job.upload(recurrence.feedback())), blocks);
    Kernel turn = kernels.apply("turn_round").bind(job.upload(tree.closure()));
    int root = tree.levels().size() - 1;
    // A row of one block has no transfers, and a buffer cannot be empty.
    Job.Buffer transfers = root == 0 ? job.allocate(1) : job.upload(tree.transfers());
    Kernel gather = kernels.apply("gather").bind(transfers);
    Kernel scatter = kernels.apply("scatter").bind(transfers);
    for (int height = 0; height < root; height++) {
      addLevel(gather, tree, height);
    }
    add(turn, recurrence.order(), tree.nodes() - 1);
    for (int height = root - 1; height >= 0; height--) {
      addLevel(scatter, tree, height);
    }
    Kernel correct = kernels.apply("correct").bind(job.upload(tree.responses()));
    launches.add(() -> correct.launch(blocks));
  }

  /** Kernels by name, with the arguments {@code SCAN} bound. */
  private Function<String, Kernel> kernelsOf(ScanTree tree) {
    int order = tree.recurrence().order();
    Job.Buffer ends = job.allocate((long) tree.nodes() * order);
    Job.Buffer starts = job.allocate((long) tree.nodes() * order);
    return name ->
        job.kernel(name)
            .bind(row)
            .bind(width)
            .bind(ScanTree.BLOCK)
            .bind(ScanTree.FAN)
            .bind(order)
            .bind(tree.recurrence().step())
            .bind(ends)
            .bind(starts);
  }

  private void addLevel(Kernel kernel, ScanTree tree, int height) {
    ScanTree.Level children = tree.levels().get(height);
    add(kernel, tree.levels().get(height + 1).count(), height, children.first(), children.count());
  }

  private void addCorner(double[][] corner) {
    int rank = corner.length;
    if (rank > 0) {
      Job.Buffer head = job.allocate(rank);
      Job.Buffer rows = job.upload(Arrays.stream(corner).flatMapToDouble(Arrays::stream).toArray());
      add(job.kernel("keep_head").bind(row).bind(head).bind(rank), rank);
      add(job.kernel("add_corner").bind(row).bind(width).bind(head).bind(rank).bind(rows), width);
    }
  }

  private void add(Kernel kernel, int items, int... lastArguments) {
    launches.add(() -> kernel.launchItems(items, lastArguments));
  }

  @Override
  public Solution solve(double[] rightHandSide, double[] guess, Stop stop) {
    job.write(row, 0, system.requireRow(rightHandSide));
    launches.forEach(Runnable::run);
    double[] values = job.download(row);
    return new Solution(values, 0, system.residual(rightHandSide, values), stop);
  }

  @Override
  public void close() {
    job.close();
  }
}
