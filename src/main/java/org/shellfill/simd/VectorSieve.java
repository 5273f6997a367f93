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
  public int sift(Content content, int from, int to, float limit, int[] passed) {
    float[] sums = content.scratch();
    int count = 0;
    for (int first = from; first < to; first += 2 * LANES) {
      if (anyWithin(content, first, limit, sums)) {
        for (int lane = 0; lane < Math.min(2 * LANES, to - first); lane++) {
          passed[count] = first + lane;
          count += sums[lane] <= limit ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Whether any candidate of a block is within the limit; if so, the sums are written. */
  private static boolean anyWithin(Content content, int first, float limit, float[] sums) {
    float[] levels = content.levels();
    int[] offsets = content.offsets();
    float[] expected = content.expected();
    boolean squared = content.squared();
    FloatVector left = FloatVector.zero(SPECIES);
    FloatVector right = FloatVector.zero(SPECIES);
    for (int i = 0, look = STRIDE; i < offsets.length; i++) {
      FloatVector level = FloatVector.broadcast(SPECIES, expected[i]);
      FloatVector a = FloatVector.fromArray(SPECIES, levels, first + offsets[i]).sub(level);
      FloatVector b = FloatVector.fromArray(SPECIES, levels, first + offsets[i] + LANES).sub(level);
      if (squared) {
        left = a.fma(a, left);
        right = b.fma(b, right);
      } else {
        left = left.add(a.abs());
        right = right.add(b.abs());
      }
      if (--look == 0 || i == offsets.length - 1) {
        if (!left.compare(VectorOperators.LE, limit)
            .or(right.compare(VectorOperators.LE, limit))
            .anyTrue()) {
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
