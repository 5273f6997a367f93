package org.shellfill.strip.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.shellfill.strip.BlockScan;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.solver.RowSolver;

/** The fast back end on the processor: threads, and the Vector API where the JVM offers it. */
public final class CpuBackend implements StripBackend {

  private final KernelChoice choice;
  private final Workers workers;
  private final BlockScan scan;

  /** A back end that puts at most {@code threads} threads on a problem, the caller's included. */
  public CpuBackend(int threads) {
    this(threads, KernelChoice.best());
  }

  CpuBackend(int threads, KernelChoice choice) {
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread, not " + threads);
    }
    this.choice = choice;
    workers = new Workers(threads);
    scan = new BlockScan(threads);
  }

  @Override
  public Description description() {
    return new Description("cpu", choice.description(), Precision.DOUBLE);
  }

  @Override
  public List<double[]> fill(Strip strip, int... rows) {
    StripBackend.requireIncreasing(rows);
    if (rows.length == 0) {
      return List.of();
    }
    double[][] kept = new double[rows.length][strip.width()];
    new BandFill(strip, rows[rows.length - 1], choice.kernels(), workers)
        .run(
            (row, values) -> {
              int index = Arrays.binarySearch(rows, row);
              if (index >= 0) {
                values.copyTo(Slice.of(kept[index]), strip.width());
              }
            });
    return List.of(kept);
  }

  @Override
  public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
    return FoldedErrors.of(problem, choice.kernels())
        .map(folded -> folded.measure(workers, progress))
        .orElseGet(() -> errorsByRows(problem, progress));
  }

  /** The way that serves any problem. */
  ErrorNorms errorsByRows(ModelProblem problem, DoubleConsumer progress) {
    ErrorMeter meter = new ErrorMeter(problem, choice.kernels(), progress);
    new BandFill(problem.strip(), problem.size(), choice.kernels(), workers).run(meter);
    return meter.norms();
  }

  @Override
  public RowSolver scan() {
    return scan;
  }

  @Override
  public void close() {
    workers.close();
  }
}
