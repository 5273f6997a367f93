package org.shellfill.inpaint.shell;

import java.util.Arrays;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;

/** The least and greatest known value of each channel, among the pixels it has been shown. */
final class KnownRange {

  /** A grid of about this many pixels finds an image's contrast at a cost that does not grow. */
  private static final double GRID_PIXELS = 16_384;

  private final double[] least;
  private final double[] greatest;

  /** Starts from a coarse grid over the whole image. */
  KnownRange(Damage damage) {
    Image image = damage.image();
    least = new double[image.channels().count()];
    greatest = new double[least.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    int step = (int) Math.ceil(Math.sqrt(image.size().pixels() / GRID_PIXELS));
    double[] pixel = new double[least.length];
    for (int y = 0; y < image.size().height(); y += step) {
      for (int x = 0; x < image.size().width(); x += step) {
        if (!damage.hole().contains(x, y) && !damage.bystanders().contains(x, y)) {
          image.readRun(x, y, 1, pixel, 0);
          include(pixel, 0);
        }
      }
    }
  }

  /** Takes in the pixel at {@code offset}, unless it is not finite; says whether it did. */
  boolean include(double[] samples, int offset) {
    for (int channel = 0; channel < least.length; channel++) {
      if (!Double.isFinite(samples[offset + channel])) {
        return false;
      }
    }
    for (int channel = 0; channel < least.length; channel++) {
      double value = samples[offset + channel];
      if (value < least[channel]) {
        least[channel] = value;
      }
      if (value > greatest[channel]) {
        greatest[channel] = value;
      }
    }
    return true;
  }

  double clamp(double value, int channel) {
    return Math.max(least[channel], Math.min(greatest[channel], value));
  }

  /** The widest span of any of the first {@code channels} channels. */
  double span(int channels) {
    double span = 0;
    for (int channel = 0; channel < channels; channel++) {
      span = Math.max(span, greatest[channel] - least[channel]);
    }
    return span;
  }
}
