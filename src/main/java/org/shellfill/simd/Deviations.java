package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.shellfill.strip.cpu.Kernels.Deviation;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** Running norms of errors, lane by lane. The errors themselves are never stored. */
final class Deviations {

  static final int BLOCK = 8 * LANES;

  private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);

  private final double[] absolute = new double[LANES];
  private final double[] squared = new double[LANES];

  /** Magnitudes order as their bits do, and the maximum of longs is far quicker. */
  private final long[] largest = new long[LANES];

  /** Adds a block of values − constant − Σ terms. */
  void addBlock(Slice values, Term[] terms, double constant, int from) {
    DoubleVector start = DoubleVector.broadcast(SPECIES, constant);
    double[] row = values.array();
    int first = values.offset() + from;
    DoubleVector e0 = DoubleVector.fromArray(SPECIES, row, first).sub(start);
    DoubleVector e1 = DoubleVector.fromArray(SPECIES, row, first + LANES).sub(start);
    DoubleVector e2 = DoubleVector.fromArray(SPECIES, row, first + 2 * LANES).sub(start);
    DoubleVector e3 = DoubleVector.fromArray(SPECIES, row, first + 3 * LANES).sub(start);
    DoubleVector e4 = DoubleVector.fromArray(SPECIES, row, first + 4 * LANES).sub(start);
    DoubleVector e5 = DoubleVector.fromArray(SPECIES, row, first + 5 * LANES).sub(start);
    DoubleVector e6 = DoubleVector.fromArray(SPECIES, row, first + 6 * LANES).sub(start);
    DoubleVector e7 = DoubleVector.fromArray(SPECIES, row, first + 7 * LANES).sub(start);
    for (Term term : terms) {
      double[] part = term.values().array();
      int at = term.values().offset() + from;
      DoubleVector minus = DoubleVector.broadcast(SPECIES, -term.weight());
      e0 = DoubleVector.fromArray(SPECIES, part, at).fma(minus, e0);
      e1 = DoubleVector.fromArray(SPECIES, part, at + LANES).fma(minus, e1);
      e2 = DoubleVector.fromArray(SPECIES, part, at + 2 * LANES).fma(minus, e2);
      e3 = DoubleVector.fromArray(SPECIES, part, at + 3 * LANES).fma(minus, e3);
      e4 = DoubleVector.fromArray(SPECIES, part, at + 4 * LANES).fma(minus, e4);
      e5 = DoubleVector.fromArray(SPECIES, part, at + 5 * LANES).fma(minus, e5);
      e6 = DoubleVector.fromArray(SPECIES, part, at + 6 * LANES).fma(minus, e6);
      e7 = DoubleVector.fromArray(SPECIES, part, at + 7 * LANES).fma(minus, e7);
    }
    e0 = e0.abs();
    e1 = e1.abs();
    e2 = e2.abs();
    e3 = e3.abs();
    e4 = e4.abs();
    e5 = e5.abs();
    e6 = e6.abs();
    e7 = e7.abs();
    DoubleVector sum = e0.add(e1).add(e2.add(e3)).add(e4.add(e5).add(e6.add(e7)));
    sum.add(DoubleVector.fromArray(SPECIES, absolute, 0)).intoArray(absolute, 0);
    DoubleVector low = e0.fma(e0, e1.fma(e1, e2.fma(e2, e3.mul(e3))));
    DoubleVector high = e4.fma(e4, e5.fma(e5, e6.fma(e6, e7.mul(e7))));
    low.add(high).add(DoubleVector.fromArray(SPECIES, squared, 0)).intoArray(squared, 0);
    e0.reinterpretAsLongs()
        .max(e1.reinterpretAsLongs())
        .max(e2.reinterpretAsLongs())
        .max(e3.reinterpretAsLongs())
        .max(e4.reinterpretAsLongs())
        .max(e5.reinterpretAsLongs())
        .max(e6.reinterpretAsLongs())
        .max(e7.reinterpretAsLongs())
        .max(LongVector.fromArray(LONGS, largest, 0))
        .intoArray(largest, 0);
  }

  /** In order, by hand: the order of reduceLanes is unspecified, and changes on compilation. */
  Deviation total() {
    double sum = 0;
    double squares = 0;
    long most = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += absolute[lane];
      squares += squared[lane];
      most = Math.max(most, largest[lane]);
    }
    return new Deviation(sum, squares, Double.longBitsToDouble(most));
  }
}
