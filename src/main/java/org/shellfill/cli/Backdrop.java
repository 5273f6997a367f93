package org.shellfill.cli;

import java.util.DoubleSummaryStatistics;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.SampleType;
import org.shellfill.inpaint.Damage;

/** The picture under the splines: 8-bit, with the hole tinted red and the bystanders blue. */
final class Backdrop {

  private static final int RED = 0;
  private static final int BLUE = 2;
  private static final double WHITE = 255;
  private static final double TINT = 0.4;

  private Backdrop() {}

  static Image of(Damage damage) {
    Image image = damage.image();
    DoubleSummaryStatistics range = range(damage);
    double gain = range.getMax() > range.getMin() ? WHITE / (range.getMax() - range.getMin()) : 0;
    int lastColour = image.channels().colours() - 1;
    return Image.of(
        image.size(),
        Channels.RGB,
        SampleType.UINT8,
        (x, y, channel) -> {
          double level =
              gain * (image.sample(x, y, Math.min(channel, lastColour)) - range.getMin());
          double shown = Double.isNaN(level) ? 0 : Math.max(0, Math.min(WHITE, level));
          if (damage.hole().contains(x, y)) {
            return tinted(shown, channel == RED);
          }
          return damage.bystanders().contains(x, y) ? tinted(shown, channel == BLUE) : shown;
        });
  }

  private static double tinted(double level, boolean isTintChannel) {
    return (1 - TINT) * level + (isTintChannel ? TINT * WHITE : 0);
  }

  /** Deeper images are stretched over their known range, which is often a sliver of the type's. */
  private static DoubleSummaryStatistics range(Damage damage) {
    Image image = damage.image();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    if (image.type() == SampleType.UINT8) {
      range.accept(0);
      range.accept(WHITE);
      return range;
    }
    damage
        .hole()
        .union(damage.bystanders())
        .inverted()
        .forEachRun(
            (y, from, to) -> {
              for (int x = from; x < to; x++) {
                for (int channel = 0; channel < image.channels().colours(); channel++) {
                  double sample = image.sample(x, y, channel);
                  if (Double.isFinite(sample)) {
                    range.accept(sample);
                  }
                }
              }
            });
    return range;
  }
}
