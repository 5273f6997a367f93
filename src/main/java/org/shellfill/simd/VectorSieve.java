package org.shellfill.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.shellfill.inpaint.exemplar.Sieve;

/** Tries two vectors of neighbouring candidates at a time, until all are past the limit. */
final class VectorSieve implements Sieve {

  private static final VectorSpecies<Float> SPECIES = Lanes.SPECIES.withLanes(float.class);
  private static final int LANES = SPECIES.length();

  /** Terms added between two looks at the limit, since a look is a branch hard to predict. */
  private static final int STRIDE = 6;

  @Override
  public int sift(Terms terms, int from, int to, float limit, int[] passed) {
    float[] sums = terms.scratch();
    int count = 0;
    for (int first = from; first < to; first += 2 * LANES) {
      if (anyWithin(terms, first, limit, sums)) {
        for (int lane = 0; lane < Math.min(2 * LANES, to - first); lane++) {
          passed[count] = first + lane;
          count += sums[lane] <= limit ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Whether any candidate of a block is within the limit; if so, the sums are written. */
  private static boolean anyWithin(Terms terms, int first, float limit, float[] sums) {
    float[] levels = terms.levels();
    int[] offsets = terms.offsets();
    int[] subtracted = terms.subtracted();
    float[] expected = terms.expected();
    float[] weights = terms.weights();
    int singles = terms.singles();
    boolean squared = terms.squared();
    FloatVector left = FloatVector.zero(SPECIES);
    FloatVector right = FloatVector.zero(SPECIES);
    for (int i = 0, look = STRIDE; i < offsets.length; i++) {
      FloatVector level = FloatVector.broadcast(SPECIES, expected[i]);
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[i]);
      FloatVector a = FloatVector.fromArray(SPECIES, levels, first + offsets[i]).sub(level);
      FloatVector b = FloatVector.fromArray(SPECIES, levels, first + offsets[i] + LANES).sub(level);
      if (i >= singles) {
        a = a.sub(FloatVector.fromArray(SPECIES, levels, first + subtracted[i]));
        b = b.sub(FloatVector.fromArray(SPECIES, levels, first + subtracted[i] + LANES));
      }
      if (squared) {
        left = a.mul(a).fma(weight, left);
        right = b.mul(b).fma(weight, right);
      } else {
        left = a.abs().fma(weight, left);
        right = b.abs().fma(weight, right);
      }
      if (--look == 0) {
        if (!left.compare(VectorOperators.LE, limit).anyTrue()
            && !right.compare(VectorOperators.LE, limit).anyTrue()) {
          return false;
        }
        look = STRIDE;
      }
    }
    left.intoArray(sums, 0);
    right.intoArray(sums, LANES);
    return true;
  }
}
