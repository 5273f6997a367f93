package org.shellfill.experiment.straightedge;

import static org.shellfill.experiment.straightedge.Frame.WIDE;

import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Take;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;

/**
 * A scene whose red is x and whose green is y. A filled pixel then holds the mean place that its
 * colour came from, so every shock shows, and not only those that an edge happens to meet.
 */
record Probe(String label, Filler filler) implements Take {

  private static final double LEVELS_PER_PIXEL = 255.0 / WIDE.size().width();

  /** Neighbours on one flow draw on places at most a ball and a shallow step apart. */
  private static final double SHALLOW_STEP = 12;

  @Override
  public Damage damage() {
    Paint places =
        (x, y, channel) -> channel == 2 ? 128 : LEVELS_PER_PIXEL * (channel == 0 ? x : y);
    return new Damage(places.inColour(WIDE.size()), WIDE.hole());
  }

  @Override
  public Inpainter inpainter() {
    return filler.inpainter();
  }

  /** The hole's pixels whose colour comes from far from where a neighbour's does. */
  Mask shocks(Image filled) {
    Mask hole = WIDE.hole();
    double far = filler.radius() + SHALLOW_STEP;
    return Mask.of(
        WIDE.size(),
        (x, y) ->
            hole.contains(x, y)
                && Math.max(
                        between(source(filled, x, y), source(filled, x + 1, y)).length(),
                        between(source(filled, x, y), source(filled, x, y + 1)).length())
                    > far);
  }

  /** The direction in which colour has reached a pixel above the middle of the bottom side. */
  static Angle flow(Image filled) {
    Point place = WIDE.point(new Offset(20.5, -24.5));
    return Angle.ofLine(between(source(filled, (int) place.x(), (int) place.y()), place));
  }

  private static Point source(Image filled, int x, int y) {
    return new Point(
        filled.sample(x, y, 0) / LEVELS_PER_PIXEL, filled.sample(x, y, 1) / LEVELS_PER_PIXEL);
  }

  private static Offset between(Point from, Point to) {
    return new Offset(to.x() - from.x(), from.y() - to.y());
  }
}
