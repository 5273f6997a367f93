package org.shellfill.experiment.artifacts;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shellfill.image.Image;

/** The first channel along one row of an image, from 0 to 1. It is read as a bright line's mass. */
record Section(List<Double> values) {

  static Section of(Image image, int y) {
    return new Section(
        IntStream.range(0, image.size().width())
            .mapToObj(x -> image.sample(x, y, 0) / 255)
            .toList());
  }

  /** The column of the centre of mass; NaN if the row is dark. */
  double centre() {
    return mean(x -> x);
  }

  /** The standard deviation, in pixels, of the blur that widens {@code sharp} to this. */
  double blurSince(Section sharp) {
    return Math.sqrt(Math.max(0, variance() - sharp.variance()));
  }

  /** The L¹ distance, in pixels. */
  double distanceTo(Section other) {
    return sum(x -> Math.abs(values.get(x) - other.values.get(x)));
  }

  double peak() {
    return Collections.max(values);
  }

  private double variance() {
    double centre = centre();
    return mean(x -> (x - centre) * (x - centre));
  }

  private double mean(IntToDoubleFunction term) {
    return sum(x -> values.get(x) * term.applyAsDouble(x)) / sum(values::get);
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, values.size()).mapToDouble(term).sum();
  }
}
