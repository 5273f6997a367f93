package org.shellfill.experiment.leastblur;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;

/**
 * Ghost pixels by cubic convolution (Keys 1981), which reproduces quadratics and so adds no
 * variance. The row above the pixel is not filled yet, so Keys's boundary rule extrapolates it.
 */
final class CubicGhosts {

  private CubicGhosts() {}

  /** The weights on real pixels, which sum to one and may be negative. A pixel may recur. */
  static List<Tap> taps(List<WeightedPoint> points) {
    double total = points.stream().mapToDouble(WeightedPoint::weight).sum();
    List<Tap> taps = new ArrayList<>();
    for (WeightedPoint point : points) {
      int left = (int) Math.floor(point.offset().dx());
      int bottom = (int) Math.floor(point.offset().dy());
      for (int dy = bottom - 1; dy <= bottom + 2; dy++) {
        for (int dx = left - 1; dx <= left + 2; dx++) {
          double share = kernel(dx - point.offset().dx()) * kernel(dy - point.offset().dy());
          add(new Tap(dx, dy, share * point.weight() / total), taps);
        }
      }
    }
    return taps;
  }

  private static void add(Tap tap, List<Tap> taps) {
    if (tap.weight() == 0) {
      return;
    }
    if (tap.dy() <= 0) {
      taps.add(tap);
    } else {
      taps.add(new Tap(tap.dx(), 0, 3 * tap.weight()));
      taps.add(new Tap(tap.dx(), -1, -3 * tap.weight()));
      taps.add(new Tap(tap.dx(), -2, tap.weight()));
    }
  }

  private static double kernel(double offset) {
    double s = Math.abs(offset);
    if (s < 1) {
      return (1.5 * s - 2.5) * s * s + 1;
    }
    return s < 2 ? ((2.5 - 0.5 * s) * s - 4) * s + 2 : 0;
  }
}
