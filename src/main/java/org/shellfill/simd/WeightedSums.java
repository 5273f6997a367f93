package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * Weighted sums over whole vectors, in passes of a few terms. With the terms in local variables
 * HotSpot lifts all bounds checks out of the loop, which an inner loop over terms prevents.
 */
final class WeightedSums {

  private WeightedSums() {}

  static void set(Term[] terms, int from, Slice out, int length) {
    setFirstThree(terms, from, out, length);
    for (int first = 3; first < terms.length; first += 4) {
      addFour(terms, first, from, out, length);
    }
  }

  private static void setFirstThree(Term[] terms, int from, Slice out, int length) {
    Term t0 = termOrZero(terms, 0);
    Term t1 = termOrZero(terms, 1);
    Term t2 = termOrZero(terms, 2);
    double[] v0 = t0.values().array();
    double[] v1 = t1.values().array();
    double[] v2 = t2.values().array();
    int at0 = t0.values().offset() + from;
    int at1 = t1.values().offset() + from;
    int at2 = t2.values().offset() + from;
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, t0.weight());
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, t1.weight());
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, t2.weight());
    double[] sums = out.array();
    int to = out.offset();
    for (int i = 0; i < length; i += LANES) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, v0, at0 + i).mul(w0);
      sum = DoubleVector.fromArray(SPECIES, v1, at1 + i).fma(w1, sum);
      sum = DoubleVector.fromArray(SPECIES, v2, at2 + i).fma(w2, sum);
      sum.intoArray(sums, to + i);
    }
  }

  private static void addFour(Term[] terms, int first, int from, Slice out, int length) {
    Term t0 = termOrZero(terms, first);
    Term t1 = termOrZero(terms, first + 1);
    Term t2 = termOrZero(terms, first + 2);
    Term t3 = termOrZero(terms, first + 3);
    double[] v0 = t0.values().array();
    double[] v1 = t1.values().array();
    double[] v2 = t2.values().array();
    double[] v3 = t3.values().array();
    int at0 = t0.values().offset() + from;
    int at1 = t1.values().offset() + from;
    int at2 = t2.values().offset() + from;
    int at3 = t3.values().offset() + from;
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, t0.weight());
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, t1.weight());
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, t2.weight());
    DoubleVector w3 = DoubleVector.broadcast(SPECIES, t3.weight());
    double[] sums = out.array();
    int to = out.offset();
    for (int i = 0; i < length; i += LANES) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, sums, to + i);
      sum = DoubleVector.fromArray(SPECIES, v0, at0 + i).fma(w0, sum);
      sum = DoubleVector.fromArray(SPECIES, v1, at1 + i).fma(w1, sum);
      sum = DoubleVector.fromArray(SPECIES, v2, at2 + i).fma(w2, sum);
      sum = DoubleVector.fromArray(SPECIES, v3, at3 + i).fma(w3, sum);
      sum.intoArray(sums, to + i);
    }
  }

  /** Writes three vectors to {@code lanes}: the sums of |e| and e², and the largest |e|. */
  static void deviationByLane(Slice values, Term[] terms, int length, double[] lanes) {
    Term t0 = termOrZero(terms, 0);
    Term t1 = termOrZero(terms, 1);
    Term t2 = termOrZero(terms, 2);
    Term t3 = termOrZero(terms, 3);
    double[] v0 = t0.values().array();
    double[] v1 = t1.values().array();
    double[] v2 = t2.values().array();
    double[] v3 = t3.values().array();
    int at0 = t0.values().offset();
    int at1 = t1.values().offset();
    int at2 = t2.values().offset();
    int at3 = t3.values().offset();
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, t0.weight());
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, t1.weight());
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, t2.weight());
    DoubleVector w3 = DoubleVector.broadcast(SPECIES, t3.weight());
    DoubleVector absolute = DoubleVector.zero(SPECIES);
    DoubleVector squared = DoubleVector.zero(SPECIES);
    // Magnitudes order as their bits do, and the maximum of longs is far quicker.
    LongVector largest = DoubleVector.zero(SPECIES).reinterpretAsLongs();
    for (int i = 0; i < length; i += LANES) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, v0, at0 + i).mul(w0);
      sum = DoubleVector.fromArray(SPECIES, v1, at1 + i).fma(w1, sum);
      sum = DoubleVector.fromArray(SPECIES, v2, at2 + i).fma(w2, sum);
      sum = DoubleVector.fromArray(SPECIES, v3, at3 + i).fma(w3, sum);
      DoubleVector error =
          DoubleVector.fromArray(SPECIES, values.array(), values.offset() + i).sub(sum).abs();
      absolute = absolute.add(error);
      squared = error.fma(error, squared);
      largest = largest.max(error.reinterpretAsLongs());
    }
    absolute.intoArray(lanes, 0);
    squared.intoArray(lanes, LANES);
    largest.reinterpretAsDoubles().intoArray(lanes, 2 * LANES);
  }

  private static Term termOrZero(Term[] terms, int index) {
    return index < terms.length ? terms[index] : new Term(terms[terms.length - 1].values(), 0);
  }
}
