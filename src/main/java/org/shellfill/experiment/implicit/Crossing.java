package org.shellfill.experiment.implicit;

import org.shellfill.experiment.scene.Take;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.stencil.Angle;

/**
 * A step from 0 to 1 that crosses a level band along the guide.
 *
 * @param depth the band's height, in pixels
 */
record Crossing(GuidedFill fill, int depth) implements Take {

  /**
   * The edge in the last row that shells reach from below without meeting those from above.
   *
   * @param degrees of the line to there from where the edge enters the band
   * @param blur the standard deviation of the step's slope along that row, in pixels
   */
  record Reading(double degrees, double blur) {}

  /** Each side leaves this many lengths of the crossing, so that no blur reaches the border. */
  private static final int ROOM = 3;

  @Override
  public Damage damage() {
    Angle guide = Angle.degrees(fill.degrees());
    double run = guide.cos() / guide.sin();
    int rim = fill.radius();
    Size size = new Size((int) ((2 * ROOM + 1) * depth / guide.sin()), depth + 2 * rim);
    Image.SampleFunction step =
        (x, y, channel) -> {
          double edge = size.width() / 2.0 + run * (size.height() / 2.0 - y);
          return Math.max(0, Math.min(1, x - edge + 0.5));
        };
    return new Damage(
        Image.of(size, Channels.GREY, SampleType.FLOAT64, step),
        Mask.of(size, (x, y) -> y >= rim && y < rim + depth));
  }

  @Override
  public Inpainter inpainter() {
    return fill.inpainter();
  }

  Reading read(Image filled) {
    int entry = fill.radius() + depth;
    int rise = depth / 2 - 1;
    int row = entry - rise;
    double centre = moment(filled, row, 0, 1);
    double shift = centre - moment(filled, entry, 0, 1);
    return new Reading(
        Math.toDegrees(StrictMath.atan2(rise, shift)), Math.sqrt(moment(filled, row, centre, 2)));
  }

  /** A moment of the steps between neighbours in a row, which add up to 1. */
  private static double moment(Image image, int y, double about, int order) {
    double sum = 0;
    for (int x = 1; x < image.size().width(); x++) {
      sum += StrictMath.pow(x - about, order) * (image.sample(x, y, 0) - image.sample(x - 1, y, 0));
    }
    return sum;
  }
}
