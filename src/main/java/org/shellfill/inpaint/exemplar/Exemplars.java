package org.shellfill.inpaint.exemplar;

import org.shellfill.image.Size;

/**
 * All that stays the same from one search to the next, so that a device can keep it. Its arrays are
 * shared and must not be changed.
 *
 * <p>The <em>response</em> of a term at pixel c is Σ coefficients[i]·levels[c + offsets[i]], for i
 * from firstTaps[term] up to firstTaps[term + 1]. It fits in 24 bits.
 */
public final class Exemplars {

  private final Size size;
  private final float[] levels;
  private final Candidates candidates;
  private final Functional functional;

  Exemplars(Size size, float[] levels, Candidates candidates, Functional functional) {
    this.size = size;
    this.levels = levels;
    this.candidates = candidates;
    this.functional = functional;
  }

  public Size size() {
    return size;
  }

  /**
   * Whole numbers from 0 to 65535: one plane for each channel, then {@link Sieve#OVERRUN} zeros.
   * Those in the hole change, but no candidate reads them.
   */
  public float[] levels() {
    return levels;
  }

  public Candidates candidates() {
    return candidates;
  }

  public int[] firstTaps() {
    return functional.firstTaps;
  }

  public int[] offsets() {
    return functional.offsets;
  }

  public int[] coefficients() {
    return functional.coefficients;
  }

  /** Whether a term's error is squared (ℓ²) or taken in modulus (ℓ¹). */
  public boolean squared() {
    return functional.patch.squared();
  }

  /** Σ weight·|response − expected|^p over a target's terms; or, once past the limit, a part. */
  public long energy(Target target, int candidate, long limit) {
    int[] terms = target.terms();
    int[] expected = target.expected();
    long[] weights = target.weights();
    boolean squared = squared();
    long energy = 0;
    for (int i = 0; i < terms.length && energy <= limit; i++) {
      long error = (long) functional.response(terms[i], levels, candidate) - expected[i];
      energy += weights[i] * (squared ? error * error : Math.abs(error));
    }
    return energy;
  }
}
