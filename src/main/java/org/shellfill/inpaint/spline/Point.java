package org.shellfill.inpaint.spline;

/** A place in an image. Whole numbers are the centres of pixels, and y runs down. */
public record Point(double x, double y) {

  private static final double LIMIT = 1e9;

  public Point {
    if (!(Math.abs(x) <= LIMIT && Math.abs(y) <= LIMIT)) {
      throw new IllegalArgumentException(
          "the point (" + x + ", " + y + ") is not within a billion pixels of the image");
    }
  }

  /** The point at a fraction of the way to another. */
  Point towards(Point other, double fraction) {
    return new Point(x + fraction * (other.x - x), y + fraction * (other.y - y));
  }

  /** To a hundredth of a pixel, which the single-precision numbers of SVG keep. */
  Point rounded() {
    return new Point(Math.round(100 * x) / 100.0, Math.round(100 * y) / 100.0);
  }

  double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
