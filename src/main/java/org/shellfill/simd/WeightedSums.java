package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** Weighted sums over whole vectors. Each sum stays in a register until it is complete. */
final class WeightedSums {

  private static final int BLOCK = 8 * LANES;

  private WeightedSums() {}

  static void set(Term[] terms, int from, Slice out, int length) {
    int i = 0;
    for (; i + BLOCK <= length; i += BLOCK) {
      setBlock(terms, from + i, out.array(), out.offset() + i);
    }
    for (; i < length; i += LANES) {
      setVector(terms, from + i, out.array(), out.offset() + i);
    }
  }

  /** Eight vectors share the cost of looking a term up and of checking its bounds. */
  private static void setBlock(Term[] terms, int from, double[] out, int to) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    DoubleVector sum2 = DoubleVector.zero(SPECIES);
    DoubleVector sum3 = DoubleVector.zero(SPECIES);
    DoubleVector sum4 = DoubleVector.zero(SPECIES);
    DoubleVector sum5 = DoubleVector.zero(SPECIES);
    DoubleVector sum6 = DoubleVector.zero(SPECIES);
    DoubleVector sum7 = DoubleVector.zero(SPECIES);
    for (Term term : terms) {
      double[] values = term.values().array();
      int at = term.values().offset() + from;
      DoubleVector weight = DoubleVector.broadcast(SPECIES, term.weight());
      sum0 = DoubleVector.fromArray(SPECIES, values, at).fma(weight, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, values, at + LANES).fma(weight, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, values, at + 2 * LANES).fma(weight, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, values, at + 3 * LANES).fma(weight, sum3);
      sum4 = DoubleVector.fromArray(SPECIES, values, at + 4 * LANES).fma(weight, sum4);
      sum5 = DoubleVector.fromArray(SPECIES, values, at + 5 * LANES).fma(weight, sum5);
      sum6 = DoubleVector.fromArray(SPECIES, values, at + 6 * LANES).fma(weight, sum6);
      sum7 = DoubleVector.fromArray(SPECIES, values, at + 7 * LANES).fma(weight, sum7);
    }
    sum0.intoArray(out, to);
    sum1.intoArray(out, to + LANES);
    sum2.intoArray(out, to + 2 * LANES);
    sum3.intoArray(out, to + 3 * LANES);
    sum4.intoArray(out, to + 4 * LANES);
    sum5.intoArray(out, to + 5 * LANES);
    sum6.intoArray(out, to + 6 * LANES);
    sum7.intoArray(out, to + 7 * LANES);
  }

  private static void setVector(Term[] terms, int from, double[] out, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (Term term : terms) {
      Slice values = term.values();
      DoubleVector weight = DoubleVector.broadcast(SPECIES, term.weight());
      sum =
          DoubleVector.fromArray(SPECIES, values.array(), values.offset() + from).fma(weight, sum);
    }
    sum.intoArray(out, to);
  }
}
