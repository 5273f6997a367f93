package org.shellfill.inpaint.spline;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * Canny's edge test on the known pixels round a hole, worked out only where it is asked for. A
 * gradient that would need an unreadable pixel is zero, so the hole's outline is no edge.
 */
final class Annulus {

  /** How far from a pixel that is asked about the canvas must reach. */
  static final int REACH = 2;

  private static final double[] WINDOW = {1, 2, 1};

  /** Drawn images are full of ties; this bias settles them alike at any scale of the data. */
  private static final double TIE = 1 + 1e-6;

  private record Axis(int dx, int dy) {}

  private static final Axis[] AXES = {
    new Axis(1, 0), new Axis(0, 1), new Axis(1, 1), new Axis(1, -1)
  };

  private final Canvas canvas;
  private final Band band;
  private final double[] values;
  private final int channels;
  private final int colours;
  private final double scale;

  Annulus(Canvas canvas) {
    this.canvas = canvas;
    band = canvas.band();
    values = canvas.values();
    channels = canvas.channels().count();
    colours = canvas.channels().colours();
    scale = 1 / (32 * canvas.greyLevel() * Math.sqrt(colours));
  }

  /**
   * Whether the slope at a pixel exceeds a threshold and peaks there. It is compared across the
   * edge, or else along the nearest axis on which both neighbours have a gradient.
   */
  boolean isRidge(int slot, double threshold) {
    Tensor here = gradient(slot);
    double strength = here.trace();
    if (!(strength > threshold * threshold * TIE)) {
      return false;
    }
    double steepest = -1;
    boolean peaks = false;
    for (Axis axis : AXES) {
      double change = here.along(axis.dx(), axis.dy());
      if (change > steepest * TIE) {
        int ahead = band.neighbour(slot, axis.dx(), axis.dy());
        int behind = band.neighbour(slot, -axis.dx(), -axis.dy());
        if (hasGradient(ahead) && hasGradient(behind)) {
          steepest = change;
          peaks =
              strength * TIE > gradient(ahead).trace() && strength > gradient(behind).trace() * TIE;
        }
      }
    }
    return peaks;
  }

  /** The weighted sum of the gradients round a pixel. */
  Tensor structure(int slot) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    int radius = WINDOW.length / 2;
    for (int dy = -radius; dy <= radius; dy++) {
      int middle = band.neighbour(slot, 0, dy);
      for (int dx = -radius; dx <= radius; dx++) {
        Tensor gradient = gradient(middle + dx);
        double weight = WINDOW[radius + dx] * WINDOW[radius + dy];
        xx += weight * gradient.xx();
        xy += weight * gradient.xy();
        yy += weight * gradient.yy();
      }
    }
    return new Tensor(xx, xy, yy);
  }

  /** Scharr's gradient, in grey levels a pixel, squared and averaged over the colours. */
  Tensor gradient(int slot) {
    int above = band.neighbour(slot, 0, -1);
    int below = band.neighbour(slot, 0, 1);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    if (isReadableRow(above) && isReadableRow(slot) && isReadableRow(below)) {
      for (int colour = 0; colour < colours; colour++) {
        int up = above * channels + colour;
        int at = slot * channels + colour;
        int down = below * channels + colour;
        double falling = values[down + channels] - values[up - channels];
        double rising = values[up + channels] - values[down - channels];
        double level = values[at + channels] - values[at - channels];
        double x = scale * (3 * (falling + rising) + 10 * level);
        double y = scale * (3 * (falling - rising) + 10 * (values[down] - values[up]));
        xx += x * x;
        xy += x * y;
        yy += y * y;
      }
    }
    return new Tensor(xx, xy, yy);
  }

  private boolean hasGradient(int slot) {
    return isReadableRow(slot)
        && isReadableRow(band.neighbour(slot, 0, -1))
        && isReadableRow(band.neighbour(slot, 0, 1));
  }

  private boolean isReadableRow(int middle) {
    return canvas.isReadable(middle)
        && canvas.isReadable(middle - 1)
        && canvas.isReadable(middle + 1);
  }
}
