package org.shellfill.experiment.scene;

import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Picture;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/** Turns images, with samples from 0 to 255, into panels of a figure. Alpha is not shown. */
public final class Pictures {

  private static final int OPAQUE = 0xFF000000;

  private Pictures() {}

  public static Picture of(String title, Image image) {
    return Picture.of(
        title, image.size().width(), image.size().height(), (x, y) -> argb(image, x, y));
  }

  /** The problem as the papers show it, with the hole in yellow. */
  public static Picture damaged(String title, Image image, Mask hole) {
    return marked(of(title, image), hole, Colour.YELLOW);
  }

  /** A result, with a yellow line just outside the hole, so that no filled pixel is hidden. */
  public static Picture outlined(String title, Image image, Mask hole) {
    return marked(of(title, image), hole.dilated(1).without(hole), Colour.YELLOW);
  }

  /** The picture with some pixels painted over. */
  public static Picture marked(Picture picture, Mask pixels, Colour colour) {
    return Picture.of(
        picture.title(),
        picture.width(),
        picture.height(),
        (x, y) -> pixels.contains(x, y) ? OPAQUE | colour.rgb() : picture.argb(x, y));
  }

  static int level(double sample) {
    return (int) Math.rint(Math.max(0, Math.min(255, sample)));
  }

  private static int argb(Image image, int x, int y) {
    int argb = 0xFF;
    for (int channel = 0; channel < 3; channel++) {
      argb = (argb << 8) | level(image.sample(x, y, channel % image.channels().colours()));
    }
    return argb;
  }
}
