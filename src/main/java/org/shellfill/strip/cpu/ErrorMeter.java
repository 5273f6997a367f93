package org.shellfill.strip.cpu;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.Kernels.Deviation;
import org.shellfill.strip.cpu.Kernels.Slice;

/** Compares rows with the limit on any thread, and adds up their errors in the order of rows. */
final class ErrorMeter implements BandFill.Reader {

  private final ModelProblem problem;
  private final Kernels kernels;
  private final DoubleConsumer progress;
  private final StepRow step;
  private final Map<Thread, RowGauge> gauges = new ConcurrentHashMap<>();
  private final Map<Integer, Deviation> unsummed = new ConcurrentHashMap<>();
  private Deviation total = Deviation.NONE;

  ErrorMeter(ModelProblem problem, Kernels kernels, DoubleConsumer progress) {
    this.problem = problem;
    this.kernels = kernels;
    this.progress = progress;
    step = new StepRow(problem, kernels);
  }

  @Override
  public void read(int row, Slice values) {
    RowGauge gauge = gauges.computeIfAbsent(Thread.currentThread(), thread -> new RowGauge());
    unsummed.put(row, gauge.measure(row, values));
  }

  @Override
  public void finished(int first, int last) {
    for (int row = first; row <= last; row++) {
      total = total.plus(Objects.requireNonNull(unsummed.remove(row)));
    }
    progress.accept((double) last / problem.size());
  }

  ErrorNorms norms() {
    return ErrorNorms.ofSums(total.absolute(), total.squared(), total.largest(), problem.size());
  }

  /** One thread's tables and buffers. */
  private final class RowGauge {
    private final WeierstrassRow weierstrass = WeierstrassRow.of(problem, kernels);
    private final Gauge gauge = new Gauge(step, weierstrass.pieceLength(), kernels);

    Deviation measure(int row, Slice values) {
      weierstrass.forEachPiece(
          row, (column, piece) -> gauge.add(row, column, values.from(column), piece));
      return gauge.take();
    }
  }
}
