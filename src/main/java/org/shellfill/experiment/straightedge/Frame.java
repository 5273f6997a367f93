package org.shellfill.experiment.straightedge;

import java.util.function.UnaryOperator;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.theory.RectangleLimit;

/** An image with a rectangular hole in its middle. Offsets are from that middle, with y up. */
record Frame(Size size, Size holeSize) {

  /** The sizes of BM 2007, Figure 4. */
  static final Frame WIDE = new Frame(new Size(300, 180), new Size(228, 108));

  static final int DARK = 30;
  static final int LIGHT = 190;

  Mask hole() {
    return Shape.box(Shape.centreOf(size), holeSize.width(), holeSize.height()).mask(size);
  }

  /** A light shape on a dark ground. */
  Damage damage(Shape light) {
    return new Damage(Paint.grey(DARK).with(light, Paint.grey(LIGHT)).inGrey(size), hole());
  }

  RectangleLimit limit(Angle guide, UnaryOperator<Angle> transport) {
    Offset corner = new Offset(holeSize.width() / 2.0, holeSize.height() / 2.0);
    return new RectangleLimit(corner, guide, transport);
  }

  /** Transport along the normal (BM 2007, eq. 8). */
  RectangleLimit normalLimit() {
    return limit(Angle.degrees(0), guide -> Angle.degrees(90));
  }

  /** The pixels that are light once the limit has filled the hole. */
  Mask lightInLimit(Shape light, RectangleLimit limit) {
    Mask hole = hole();
    return Mask.of(
        size,
        (x, y) -> {
          Point source = hole.contains(x, y) ? point(limit.foot(offset(x, y))) : new Point(x, y);
          return light.distance(source.x(), source.y()) < 0;
        });
  }

  /** The pixels that are nearer to the light grey than to the dark. */
  static Mask lightIn(Image image) {
    return Mask.of(image.size(), (x, y) -> 2 * image.sample(x, y, 0) > DARK + LIGHT);
  }

  /** The area, in the hole, between two regions' edges, over the hole's width. */
  double displacement(Mask one, Mask other) {
    Mask between = one.without(other).union(other.without(one));
    return between.without(hole().inverted()).count() / (double) holeSize.width();
  }

  /**
   * The width of an edge's blur: the pixels from 10% to 90% of the step, per column of the hole.
   */
  double blur(Image filled) {
    double margin = (LIGHT - DARK) / 10.0;
    Mask grey =
        Mask.of(
            size,
            (x, y) ->
                filled.sample(x, y, 0) > DARK + margin && filled.sample(x, y, 0) < LIGHT - margin);
    return displacement(grey, Mask.empty(size));
  }

  Offset offset(int x, int y) {
    Point centre = Shape.centreOf(size);
    return new Offset(x - centre.x(), centre.y() - y);
  }

  Point point(Offset offset) {
    Point centre = Shape.centreOf(size);
    return new Point(centre.x() + offset.dx(), centre.y() - offset.dy());
  }

  Shape line(RectangleLimit.Arc arc) {
    return Shape.stroke(point(arc.from()), point(arc.to()), 0);
  }
}
