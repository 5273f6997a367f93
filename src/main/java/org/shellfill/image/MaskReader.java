package org.shellfill.image;

import java.util.function.Consumer;

/** Decides which pixels of an image its author meant as the mask. */
final class MaskReader {

  /** Whole numbers up to this, in a lossless file that has a 0, are labels and not shades. */
  private static final int MAX_LABEL = 15;

  /** Less contrast than this share of white is noise on a blank mask. */
  private static final double NOISE = 1.0 / 16;

  /** A level this share of the range from both ends is neither dark nor bright. */
  private static final double TONE_MARGIN = 0.25;

  /** A number for each pixel, given the index of its first sample. */
  @FunctionalInterface
  private interface Level {
    double at(int first);
  }

  /** The least and greatest finite level. */
  private record Range(double low, double high) {

    double span() {
      return high - low;
    }

    boolean isMidtone(double level) {
      return level > low + TONE_MARGIN * span() && level < high - TONE_MARGIN * span();
    }
  }

  private final Image image;
  private final boolean lossy;
  private final Samples samples;
  private final int colours;
  private final int stride;
  private final int end;
  private final double white;

  MaskReader(Image image, boolean lossy) {
    this.image = image;
    this.lossy = lossy;
    samples = image.samples();
    colours = image.channels().colours();
    stride = image.channels().count();
    end = stride * image.size().pixels();
    white = image.type().isFloat() ? 1 : image.type().max();
  }

  Mask read(Consumer<String> warnings) {
    Level level = level();
    Range range = range(level);
    double threshold = threshold(range);
    int midtones = threshold > 0 && range.span() > NOISE * white ? midtones(level, range) : 0;
    if (midtones > 0) {
      warnings.accept(midtones + " pixels are neither dark nor bright; the mask is cut half way");
    }
    int width = image.size().width();
    // Negated, so that NaN is in the mask.
    return Mask.of(image.size(), (x, y) -> !(level.at((y * width + x) * stride) <= threshold));
  }

  /** Alpha is the mask if it varies, unless what it shows is itself a drawing in two tones. */
  private Level level() {
    if (!image.channels().hasAlpha()) {
      return this::brightness;
    }
    Range alphas = range(this::alpha);
    if (alphas.span() == 0) {
      return alphas.high() > 0 || range(this::brightness).span() > 0
          ? this::brightness
          : this::alpha;
    }
    double half = alphas.low() + alphas.span() / 2;
    Level shown = first -> alpha(first) > half ? brightness(first) : Double.NaN;
    Range tones = range(shown);
    boolean drawing =
        tones.span() > white / 2 && midtones(shown, tones) < image.size().pixels() / 20.0;
    return drawing ? first -> alpha(first) > half ? brightness(first) : tones.low() : this::alpha;
  }

  private double threshold(Range range) {
    boolean whole = !image.type().isFloat();
    if (whole && !lossy && range.low() == 0 && range.high() <= MAX_LABEL) {
      return 0;
    }
    boolean blank =
        range.span() <= 0 || (image.type() == SampleType.UINT8 && range.span() < NOISE * white);
    return blank ? white / 2 : range.low() + range.span() / 2;
  }

  /** The brightest channel, so that a mask painted in red or blue counts in full. */
  private double brightness(int first) {
    double brightest = samples.get(first);
    for (int channel = 1; channel < colours; channel++) {
      brightest = Math.max(brightest, samples.get(first + channel));
    }
    return brightest;
  }

  private double alpha(int first) {
    return samples.get(first + colours);
  }

  private Range range(Level level) {
    double low = Double.MAX_VALUE;
    double high = -Double.MAX_VALUE;
    for (int first = 0; first < end; first += stride) {
      double value = level.at(first);
      if ((value < low || value > high) && Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return new Range(low, high);
  }

  private int midtones(Level level, Range range) {
    int count = 0;
    for (int first = 0; first < end; first += stride) {
      count += range.isMidtone(level.at(first)) ? 1 : 0;
    }
    return count;
  }
}
