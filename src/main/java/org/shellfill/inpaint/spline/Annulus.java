package org.shellfill.inpaint.spline;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * Canny's edge test on the known pixels round a hole, worked out only where it is asked for. A
 * gradient that would need an unreadable pixel is zero, so the hole's outline is no edge.
 */
final class Annulus {

  /** How far from a pixel that is asked about the canvas must reach. */
  static final int REACH = 4;

  private static final double[] WINDOW = {1, 3, 5, 6, 5, 3, 1};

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

  /** Whether the slope at a pixel exceeds a threshold and is greatest there, across the edge. */
  boolean isRidge(int slot, double threshold) {
    Tensor here = gradient(slot);
    double strength = here.trace();
    if (!(strength > threshold * threshold)) {
      return false;
    }
    Point tangent = here.tangent();
    int dx = Math.abs(tangent.y()) > Math.abs(tangent.x()) ? 1 : 0;
    int dy = 1 - dx;
    // The two sides of a sharp step tie but for rounding; the bias picks the same one at any scale.
    double biased = strength * (1 + 1e-6);
    return biased > gradient(band.neighbour(slot, dx, dy)).trace()
        && strength > gradient(band.neighbour(slot, -dx, -dy)).trace() * (1 + 1e-6);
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

  private boolean isReadableRow(int middle) {
    return canvas.isReadable(middle)
        && canvas.isReadable(middle - 1)
        && canvas.isReadable(middle + 1);
  }
}
