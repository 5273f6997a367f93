package org.shellfill.bench.exemplar;

import java.util.Random;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;

/** A noisy woven texture with a square hole. No patch recurs exactly, so no search ends early. */
final class Weave {

  static final int HOLE_SIDE = 41;

  private static final int MEAN = 128;

  private final Image intact;
  private final Mask hole;

  Weave(int side) {
    Size size = new Size(side, side);
    Random noise = new Random(1);
    intact =
        Image.of(
            size,
            Channels.GREY,
            SampleType.UINT8,
            (x, y, c) ->
                MEAN + 45 * (Math.sin(0.7 * x) + Math.sin(0.9 * y)) + 3 * noise.nextGaussian());
    hole = holeIn(size);
  }

  static Mask holeIn(Size size) {
    int centreX = size.width() / 2;
    int centreY = size.height() / 2;
    return Mask.of(
        size, (x, y) -> 2 * Math.max(Math.abs(x - centreX), Math.abs(y - centreY)) < HOLE_SIDE);
  }

  Damage damage() {
    return new Damage(
        Image.of(
            intact.size(),
            intact.channels(),
            intact.type(),
            (x, y, c) -> hole.contains(x, y) ? MEAN : intact.sample(x, y, c)),
        hole);
  }

  /** Whether a fill leaves at most half the squared error of the flat grey that it was given. */
  boolean isContinuedBy(Image filled) {
    return squaredError(filled) <= squaredError(damage().image()) / 2;
  }

  private double squaredError(Image image) {
    double sum = 0;
    for (int y = 0; y < intact.size().height(); y++) {
      for (int x = 0; x < intact.size().width(); x++) {
        double error = image.sample(x, y, 0) - intact.sample(x, y, 0);
        sum += error * error;
      }
    }
    return sum;
  }
}
