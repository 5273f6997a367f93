package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/**
 * Maps the known range onto whole numbers of 16 bits, so that energies and their ties are exact.
 * Whole-number samples are multiplied by a whole number and lose nothing.
 */
final class Levels {

  private static final int MAX = 65535;

  private final double[] least;
  private final double halfSpan;
  private final double top;

  Levels(Image image, Mask known) {
    int channels = image.channels().count();
    double[] low = new double[channels];
    double[] high = new double[channels];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    known.forEachRun(
        (y, from, to) -> {
          for (int x = from; x < to; x++) {
            for (int channel = 0; channel < channels; channel++) {
              double sample = image.sample(x, y, channel);
              low[channel] = Math.min(low[channel], sample);
              high[channel] = Math.max(high[channel], sample);
            }
          }
        });
    double widest = 0;
    for (int channel = 0; channel < channels; channel++) {
      widest = Math.max(widest, high[channel] / 2 - low[channel] / 2); // Halves cannot overflow.
    }
    least = low;
    halfSpan = widest > 0 ? widest : 0.5;
    top = image.type().isFloat() ? MAX : Math.floor(MAX / (2 * halfSpan)) * 2 * halfSpan;
  }

  float of(double sample, int channel) {
    return (float) Math.rint((sample / 2 - least[channel] / 2) / halfSpan * top);
  }

  /** The known range in levels, which stands for 2^W − 1 of SB 2022. */
  double range() {
    return top;
  }
}
