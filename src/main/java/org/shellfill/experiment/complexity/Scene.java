package org.shellfill.experiment.complexity;

import java.util.List;
import java.util.stream.DoubleStream;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.inpaint.spline.Spline;

/**
 * A rectangular hole over a horizontal stripe (HMS, Figure 15). Its height is a multiple of 4, so
 * that all scenes of one aspect are exactly the same up to scale.
 */
record Scene(int width, int height) {

  static Scene near(double pixels, int aspect) {
    int height = 4 * (int) Math.round(Math.sqrt(pixels / aspect) / 4);
    return new Scene(aspect * height, height);
  }

  Size imageSize() {
    return new Size(width + 2 * margin(), height + 2 * margin());
  }

  Damage stripe() {
    int top = margin();
    Image image =
        Image.of(
            imageSize(),
            Channels.GREY,
            SampleType.UINT8,
            (x, y, channel) -> y >= 2 * top && y < 4 * top ? 40 : 220);
    return new Damage(
        image,
        Mask.of(
            imageSize(), (x, y) -> x >= top && x < top + width && y >= top && y < top + height));
  }

  /** The stripe's two edges, from one side of the hole to the other. */
  List<Spline> splines() {
    return DoubleStream.of(2 * margin() - 0.5, 4 * margin() - 0.5)
        .mapToObj(y -> Spline.line(new Point(margin() - 1, y), new Point(margin() + width, y)))
        .toList();
  }

  int splineLength() {
    return width + 1;
  }

  /** A hole one pixel high among bystanders, with one readable pixel at its end (HMS, 4.1). */
  Damage corridor() {
    Size size = new Size(width + 1, 3);
    return new Damage(
        Image.of(size, Channels.GREY, SampleType.UINT8, (x, y, channel) -> 40),
        Mask.of(size, (x, y) -> y == 1 && x > 0),
        Mask.of(size, (x, y) -> y != 1));
  }

  private int margin() {
    return height / 4;
  }
}
