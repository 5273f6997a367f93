package org.shellfill.strip.cpu;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.Kernels.Deviation;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** Compares rows with the limit on any thread, and adds up their errors in the order of rows. */
final class ErrorMeter implements BandFill.Reader {

  private final ModelProblem problem;
  private final Kernels kernels;
  private final DoubleConsumer progress;
  private final StepRow step;
  private final Map<Thread, Gauge> gauges = new ConcurrentHashMap<>();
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
    Gauge gauge = gauges.computeIfAbsent(Thread.currentThread(), thread -> new Gauge());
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
  private final class Gauge {
    private final WeierstrassRow weierstrass = WeierstrassRow.of(problem, kernels);
    private final int length = weierstrass.pieceLength();
    private final double[] stepPiece = new double[length + Kernels.OVERRUN];
    private Deviation sum = Deviation.NONE;

    Deviation measure(int row, Slice values) {
      sum = Deviation.NONE;
      weierstrass.forEachPiece(
          row, (column, piece) -> sum = sum.plus(compare(row, column, values.from(column), piece)));
      return sum;
    }

    private Deviation compare(int row, int column, Slice values, Term[] piece) {
      OptionalDouble flat = step.constantOn(row, column, length);
      if (flat.isPresent()) {
        return kernels.deviation(values, piece, flat.getAsDouble(), length);
      }
      step.evaluate(row, column, stepPiece, length);
      Term[] limit = Arrays.copyOf(piece, piece.length + 1);
      limit[piece.length] = Slice.of(stepPiece).times(1);
      return kernels.deviation(values, limit, 0, length);
    }
  }
}
