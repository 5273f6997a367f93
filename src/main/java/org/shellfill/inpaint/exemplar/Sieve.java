package org.shellfill.inpaint.exemplar;

/**
 * Discards hopeless candidates by their energy of orders 0 and 1, in single precision. The few that
 * pass are then measured exactly.
 */
@FunctionalInterface
public interface Sieve {

  /** How far past the end of a run a sieve may read. */
  int OVERRUN = 64;

  /**
   * A target's terms. The error of term i at pixel c is levels[c + offsets[i]] − expected[i]; from
   * {@code singles} on, levels[c + subtracted[i]] is taken off too.
   *
   * @param scratch room for {@link #OVERRUN} sums
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
  record Terms(
      float[] levels,
      int[] offsets,
      int[] subtracted,
      float[] expected,
      float[] weights,
      int singles,
      boolean squared,
      float[] scratch) {}

  /**
   * Lists the pixels of a run whose weighted errors add up to at most the limit, in order.
   *
   * @return how many were written to {@code passed}
   */
  int sift(Terms terms, int from, int to, float limit, int[] passed);

  /** The sieve without vector instructions. */
  static Sieve plain() {
    return (terms, from, to, limit, passed) -> {
      int count = 0;
      for (int pixel = from; pixel < to; pixel++) {
        float sum = 0;
        for (int i = 0; i < terms.offsets.length && sum <= limit; i++) {
          float error = terms.levels[pixel + terms.offsets[i]] - terms.expected[i];
          if (i >= terms.singles) {
            error -= terms.levels[pixel + terms.subtracted[i]];
          }
          sum += terms.weights[i] * (terms.squared ? error * error : Math.abs(error));
        }
        if (sum <= limit) {
          passed[count++] = pixel;
        }
      }
      return count;
    };
  }
}
