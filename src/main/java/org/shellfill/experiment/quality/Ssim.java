package org.shellfill.experiment.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/**
 * The structural similarity of two images (Wang, Bovik, Sheikh and Simoncelli 2004, eq. 13), with
 * that paper's constants and 11 × 11 Gaussian window. Images are mirrored at their borders.
 */
record Ssim(Image first, Image second, Levels levels) {

  private static final int REACH = 5;
  private static final double SIGMA = 1.5;
  private static final double C1 = 0.01 * 0.01;
  private static final double C2 = 0.03 * 0.03;
  private static final double[] WINDOW = window();

  /** Weighted sums of the two samples, of their squares together, and of their product. */
  private static final class Moments {
    double a;
    double b;
    double squares;
    double product;

    void add(double weight, double u, double v) {
      a += weight * u;
      b += weight * v;
      squares += weight * (u * u + v * v);
      product += weight * u * v;
    }

    void add(double weight, Moments other) {
      a += weight * other.a;
      b += weight * other.b;
      squares += weight * other.squares;
      product += weight * other.product;
    }

    double similarity() {
      double means = a * a + b * b;
      return (2 * a * b + C1)
          * (2 * (product - a * b) + C2)
          / ((means + C1) * (squares - means + C2));
    }
  }

  /** The mean over all colours of the windows that are centred on these pixels. */
  double over(Mask pixels) {
    DoubleSummaryStatistics local = new DoubleSummaryStatistics();
    for (int channel = 0; channel < first.channels().colours(); channel++) {
      accumulate(pixels, channel, local);
    }
    return local.getAverage();
  }

  private void accumulate(Mask pixels, int channel, DoubleConsumer local) {
    pixels.forEachRun(
        (y, from, to) -> {
          Moments[] columns = new Moments[to - from + 2 * REACH];
          Arrays.setAll(columns, i -> column(from - REACH + i, y, channel));
          for (int start = 0; start < to - from; start++) {
            Moments window = new Moments();
            for (int tap = 0; tap < WINDOW.length; tap++) {
              window.add(WINDOW[tap], columns[start + tap]);
            }
            local.accept(window.similarity());
          }
        });
  }

  private Moments column(int centreX, int centreY, int channel) {
    Moments column = new Moments();
    int x = mirrored(centreX, first.size().width());
    for (int tap = 0; tap < WINDOW.length; tap++) {
      int y = mirrored(centreY - REACH + tap, first.size().height());
      column.add(
          WINDOW[tap],
          levels.share(first.sample(x, y, channel)),
          levels.share(second.sample(x, y, channel)));
    }
    return column;
  }

  private static int mirrored(int index, int length) {
    if (index < 0) {
      return mirrored(-1 - index, length);
    }
    return index < length ? index : mirrored(2 * length - 1 - index, length);
  }

  private static double[] window() {
    double[] bell =
        IntStream.rangeClosed(-REACH, REACH)
            .mapToDouble(offset -> StrictMath.exp(-offset * offset / (2 * SIGMA * SIGMA)))
            .toArray();
    double total = Arrays.stream(bell).sum();
    return Arrays.stream(bell).map(weight -> weight / total).toArray();
  }
}
