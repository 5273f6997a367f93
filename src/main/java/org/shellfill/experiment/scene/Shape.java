package org.shellfill.experiment.scene;

import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/**
 * A region of an image. Whole numbers are the centres of pixels and y runs down; angles are
 * counter-clockwise as the picture is seen.
 */
@FunctionalInterface
public interface Shape {

  /** The distance to the outline, negative inside. It need only be right within a pixel of it. */
  double distance(double x, double y);

  /** All that lies to the right of one who walks through the point at this angle. */
  static Shape below(Point through, Angle angle) {
    double sin = angle.sin();
    double cos = angle.cos();
    return (x, y) -> (through.x() - x) * sin + (through.y() - y) * cos;
  }

  /** An endless straight band. */
  static Shape stripe(Point through, Angle angle, double width) {
    return below(through, angle).outline(width);
  }

  static Shape disc(Point centre, double radius) {
    return (x, y) -> length(x - centre.x(), y - centre.y()) - radius;
  }

  /** An upright rectangle. */
  static Shape box(Point centre, double width, double height) {
    return (x, y) ->
        Math.max(Math.abs(x - centre.x()) - width / 2, Math.abs(y - centre.y()) - height / 2);
  }

  /** A straight stroke with round ends. */
  static Shape stroke(Point from, Point to, double width) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
    return (x, y) -> {
      double along = ((x - from.x()) * dx + (y - from.y()) * dy) / squared;
      double share = Math.max(0, Math.min(1, along));
      return length(x - from.x() - share * dx, y - from.y() - share * dy) - width / 2;
    };
  }

  /** The middle of an image. */
  static Point centreOf(Size size) {
    return new Point((size.width() - 1) / 2.0, (size.height() - 1) / 2.0);
  }

  /** A band of this width along the outline. */
  default Shape outline(double width) {
    return (x, y) -> Math.abs(distance(x, y)) - width / 2;
  }

  default Shape or(Shape other) {
    return (x, y) -> Math.min(distance(x, y), other.distance(x, y));
  }

  default Shape and(Shape other) {
    return (x, y) -> Math.max(distance(x, y), other.distance(x, y));
  }

  default Shape without(Shape other) {
    return (x, y) -> Math.max(distance(x, y), -other.distance(x, y));
  }

  /** How much of the pixel is covered: a ramp one pixel wide across the outline. */
  default double coverage(int x, int y) {
    return Math.max(0, Math.min(1, 0.5 - distance(x, y)));
  }

  /** The pixels whose centres are inside. */
  default Mask mask(Size size) {
    return Mask.of(size, (x, y) -> distance(x, y) < 0);
  }

  private static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}
