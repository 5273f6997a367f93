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
          include(pixel, 0, 1);
        }
      }
    }
  }

  private KnownRange(KnownRange other) {
    least = other.least.clone();
    greatest = other.greatest.clone();
  }

  /** For one thread to widen, and then to {@link #merge} back. */
  synchronized KnownRange copy() {
    return new KnownRange(this);
  }

  synchronized void merge(KnownRange other) {
    Arrays.setAll(least, channel -> Math.min(least[channel], other.least[channel]));
    Arrays.setAll(greatest, channel -> Math.max(greatest[channel], other.greatest[channel]));
  }

  /** Takes in a run of pixels, unless one of them is not finite; says whether it did. */
  boolean include(double[] samples, int offset, int pixels) {
    int channels = least.length;
    int end = offset + pixels * channels;
    for (int sample = offset; sample < end; sample += channels) {
      for (int channel = 0; channel < channels; channel++) {
        double value = samples[sample + channel];
        if (!(value >= least[channel] && value <= greatest[channel])) {
          return widen(samples, sample, end);
        }
      }
    }
    return true;
  }

  private boolean widen(double[] samples, int from, int to) {
    for (int sample = from; sample < to; sample++) {
      if (!Double.isFinite(samples[sample])) {
        return false;
      }
    }
    for (int sample = from; sample < to; sample++) {
      int channel = (sample - from) % least.length;
      least[channel] = Math.min(least[channel], samples[sample]);
      greatest[channel] = Math.max(greatest[channel], samples[sample]);
    }
    return true;
  }

  double clamp(double value, int channel) {
    if (value < least[channel]) {
      return least[channel];
    }
    return value > greatest[channel] ? greatest[channel] : value;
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
