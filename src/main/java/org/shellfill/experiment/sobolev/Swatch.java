package org.shellfill.experiment.sobolev;

import java.util.SplittableRandom;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;

/**
 * A square of a texture, the size of that in SB 2022, Figure 5.
 *
 * @param seed chooses the place where the square is cut
 * @param greys how many grey levels are kept
 */
record Swatch(Texture texture, long seed, Gap gap, int greys) implements Problem {

  static final int ALL_GREYS = 256;

  private static final Size SIZE = new Size(81, 81);

  /** The pixels taken away. */
  enum Gap {
    /** Single pixels along the middle row. */
    SPECKS("single pixels"),
    /** 14 × 12, as in Figures 14 and 26. */
    SMALL("14×12"),
    /** 41 × 41, as in Figures 15 and 28. */
    LARGE("41×41");

    final String label;

    Gap(String label) {
      this.label = label;
    }
  }

  Swatch inGreys(int count) {
    return new Swatch(texture, seed, gap, count);
  }

  @Override
  public Image truth() {
    SplittableRandom place = new SplittableRandom(seed);
    int left = place.nextInt(100_000);
    int top = place.nextInt(100_000);
    double step = (double) ALL_GREYS / greys;
    Paint paint =
        (x, y, channel) -> (Math.floor(texture.at(left + x, top + y) / step) + 0.5) * step - 0.5;
    return paint.inGrey(SIZE);
  }

  @Override
  public Mask hole() {
    return switch (gap) {
      case SPECKS -> Mask.of(SIZE, (x, y) -> y == SIZE.height() / 2 && x % 9 == 4);
      case SMALL -> Shape.box(new Point(40.5, 40.5), 14, 12).mask(SIZE);
      case LARGE -> Shape.box(Shape.centreOf(SIZE), 41, 41).mask(SIZE);
    };
  }
}
