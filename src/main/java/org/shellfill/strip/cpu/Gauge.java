package org.shellfill.strip.cpu;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.shellfill.strip.cpu.Kernels.Deviation;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** Adds up how far pieces of rows lie from the limit. For one thread at a time. */
final class Gauge {

  private final StepRow step;
  private final Kernels kernels;
  private final int length;
  private final double[] stepPiece;
  private Deviation sum = Deviation.NONE;

  Gauge(StepRow step, int pieceLength, Kernels kernels) {
    this.step = step;
    this.kernels = kernels;
    length = pieceLength;
    stepPiece = new double[length + Kernels.OVERRUN];
  }

  /** Compares a piece that starts at this column with the step plus its Weierstrass terms. */
  void add(int row, int column, Slice values, Term[] weierstrass) {
    OptionalDouble flat = step.constantOn(row, column, length);
    Term[] terms = weierstrass;
    if (flat.isEmpty()) {
      step.evaluate(row, column, stepPiece, length);
      terms = Arrays.copyOf(weierstrass, weierstrass.length + 1);
      terms[weierstrass.length] = Slice.of(stepPiece).times(1);
    }
    sum = sum.plus(kernels.deviation(values, terms, flat.orElse(0), length));
  }

  /** The sum since the last call. */
  Deviation take() {
    Deviation taken = sum;
    sum = Deviation.NONE;
    return taken;
  }
}
