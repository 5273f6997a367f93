package org.shellfill.inpaint.exemplar;

/**
 * Discards hopeless candidates by their content energy alone, in single precision. The few that
 * pass are then measured exactly.
 */
@FunctionalInterface
public interface Sieve {

  /** How far past the end of a run a sieve may read. */
  int OVERRUN = 64;

  /**
   * The known pixels of a patch: where each lies in the levels, and its own level.
   *
   * @param scratch room for {@link #OVERRUN} sums
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
  record Content(
      float[] levels, int[] offsets, float[] expected, boolean squared, float[] scratch) {}

  /**
   * Lists the pixels of a run whose summed error is at most the limit, in ascending order.
   *
   * @return how many were written to {@code passed}
   */
  int sift(Content content, int from, int to, float limit, int[] passed);

  /** The sieve without vector instructions. */
  static Sieve plain() {
    return (content, from, to, limit, passed) -> {
      int count = 0;
      for (int pixel = from; pixel < to; pixel++) {
        float sum = 0;
        for (int i = 0; i < content.offsets.length && sum <= limit; i++) {
          float error = content.levels[pixel + content.offsets[i]] - content.expected[i];
          sum += content.squared ? error * error : Math.abs(error);
        }
        if (sum <= limit) {
          passed[count++] = pixel;
        }
      }
      return count;
    };
  }
}
