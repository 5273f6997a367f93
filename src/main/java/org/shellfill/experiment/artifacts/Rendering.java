package org.shellfill.experiment.artifacts;

import java.util.List;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** The problem of HHS 2018, Figure 25, on [−1, 1] × [−0.5, 0.5], drawn this many pixels wide. */
record Rendering(int width, Tuning tuning) implements Take {

  /** On the hole's boundary, just inside it, and in its middle. */
  static final List<Double> HEIGHTS = List.of(0.3, 0.25, 0.0);

  private static final Angle SLOPE = Angle.degrees(73);

  /** The row just above one of the heights, as it was filled and as it was drawn. */
  record Cut(double height, Section filled, Section drawn) {}

  @Override
  public Damage damage() {
    Point centre = Shape.centreOf(size());
    return new Damage(paint().inGrey(size()), Shape.box(centre, 1.6 / h(), 0.6 / h()).mask(size()));
  }

  @Override
  public Inpainter inpainter() {
    return tuning.guidefill().withConstantGuide(SLOPE);
  }

  double h() {
    return 2.0 / width;
  }

  Cut[] measure(Stage stage) {
    Image filled = stage.fill(this);
    return HEIGHTS.stream().map(height -> cut(filled, height)).toArray(Cut[]::new);
  }

  private Cut cut(Image filled, double height) {
    int y = (int) Math.round((0.5 - height) / h()) - 1;
    Paint paint = paint();
    Paint row = (x, ignored, channel) -> paint.at(x, y, channel);
    return new Cut(height, Section.of(filled, y), Section.of(row.inGrey(new Size(width, 1)), 0));
  }

  /** The band |y − x·tan 73°| ≤ 0.1. */
  private Paint paint() {
    Shape band = Shape.stripe(Shape.centreOf(size()), SLOPE, 0.2 * SLOPE.cos() / h());
    return Paint.grey(0).with(band, Paint.grey(255));
  }

  private Size size() {
    return new Size(width, width / 2);
  }
}
