package org.shellfill.experiment.quality;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/** Statistics of an image's samples over some of its pixels. Alpha is left out. */
final class Samples {

  private Samples() {}

  static DoubleSummaryStatistics of(Image image, Mask pixels) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    byChannel(image, pixels).forEach(all::combine);
    return all;
  }

  static List<DoubleSummaryStatistics> byChannel(Image image, Mask pixels) {
    return IntStream.range(0, image.channels().colours())
        .mapToObj(channel -> over(pixels, (x, y) -> image.sample(x, y, channel)))
        .toList();
  }

  /** The sum of a term over the pixels and the image's colours. */
  static double sum(Image image, Mask pixels, Image.SampleFunction term) {
    return IntStream.range(0, image.channels().colours())
        .mapToDouble(channel -> over(pixels, (x, y) -> term.at(x, y, channel)).getSum())
        .sum();
  }

  @FunctionalInterface
  private interface Plane {
    double at(int x, int y);
  }

  private static DoubleSummaryStatistics over(Mask pixels, Plane plane) {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    pixels.forEachRun(
        (y, from, to) -> {
          for (int x = from; x < to; x++) {
            statistics.accept(plane.at(x, y));
          }
        });
    return statistics;
  }
}
