package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;
import org.shellfill.harness.data.Colour;

/** A marker that keeps a size of its own, where XChart has one size for a whole chart. */
final class Mark extends Marker {
  private final Shape outline;

  /** The shapes differ in width so that all look as heavy as a disc of this diameter. */
  Mark(Colour.Marker marker, double diameter) {
    double radius = diameter / 2;
    outline =
        switch (marker) {
          case CIRCLE -> new Ellipse2D.Double(-radius, -radius, diameter, diameter);
          case SQUARE -> polygon(4, 1.25 * radius, 45);
          case DIAMOND -> polygon(4, 1.25 * radius, 0);
          case TRIANGLE_UP -> polygon(3, 1.4 * radius, 90);
          case TRIANGLE_DOWN -> polygon(3, 1.4 * radius, 270);
          case TRIANGLE_LEFT -> polygon(3, 1.4 * radius, 180);
          case TRIANGLE_RIGHT -> polygon(3, 1.4 * radius, 0);
          case CROSS -> cross(1.25 * radius, 45);
          case PLUS -> cross(1.25 * radius, 0);
        };
  }

  @Override
  public void paint(Graphics2D g, double x, double y, int chartMarkerSize) {
    paint(g, x, y);
  }

  void paint(Graphics2D g, double x, double y) {
    g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(outline));
  }

  private static Shape polygon(int corners, double radius, double firstCornerDegrees) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(firstCornerDegrees + 360.0 * corner / corners);
      double x = radius * StrictMath.cos(angle);
      double y = -radius * StrictMath.sin(angle);
      if (corner == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    path.closePath();
    return path;
  }

  private static Shape cross(double arm, double degrees) {
    double half = arm / 5;
    Path2D path = new Path2D.Double(new Rectangle2D.Double(-arm, -half, 2 * arm, 2 * half));
    path.append(new Rectangle2D.Double(-half, -arm, 2 * half, 2 * arm), false);
    return path.createTransformedShape(AffineTransform.getRotateInstance(Math.toRadians(degrees)));
  }
}
