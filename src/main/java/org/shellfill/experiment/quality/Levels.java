package org.shellfill.experiment.quality;

import java.util.DoubleSummaryStatistics;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/** The range of an image's samples that scores count as black to white. */
record Levels(double black, double white) {

  /** All that a whole-number type can hold. Floats have no white, so their own range serves. */
  static Levels of(Image image) {
    if (!image.type().isFloat()) {
      return new Levels(image.type().min(), image.type().max());
    }
    DoubleSummaryStatistics range = Samples.of(image, Mask.empty(image.size()).inverted());
    return new Levels(
        range.getMin(), range.getMax() > range.getMin() ? range.getMax() : range.getMin() + 1);
  }

  double peak() {
    return white - black;
  }

  /** A sample on a scale from 0 for black to 1 for white. */
  double share(double sample) {
    return (sample - black) / peak();
  }
}
