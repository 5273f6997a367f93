package org.shellfill.inpaint.implicit;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Canvas;

/**
 * One channel of a canvas, in grey levels above its least known value. So a constant is solved for
 * exactly, and thresholds suit data of any scale and offset.
 */
final class Plane {

  private final Canvas canvas;
  private final Unknowns unknowns;
  private final int channel;
  private final double origin;
  private final double unit;
  private final double[] levels;

  Plane(Canvas canvas, Unknowns unknowns, int channel) {
    this.canvas = canvas;
    this.unknowns = unknowns;
    this.channel = channel;
    levels = new double[canvas.band().slots()];
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int slot = 0; slot < levels.length; slot++) {
      if (canvas.isReadable(slot)) {
        least = Math.min(least, canvas.values()[index(slot)]);
        greatest = Math.max(greatest, canvas.values()[index(slot)]);
      }
    }
    origin = least;
    // Alpha has a scale of its own. The colours share one, since the guide compares them.
    boolean ownScale = channel >= canvas.channels().colours() && greatest > least;
    unit = ownScale ? (greatest - least) / 255 : canvas.greyLevel();
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = canvas.isReadable(slot) ? (canvas.values()[index(slot)] - origin) / unit : 0;
    }
  }

  double at(int slot) {
    return levels[slot];
  }

  /** A copy of the unknowns' present values. */
  double[] fill() {
    double[] fill = new double[unknowns.count()];
    Arrays.setAll(fill, number -> levels[unknowns.slot(number)]);
    return fill;
  }

  void setFill(double[] fill) {
    for (int number = 0; number < fill.length; number++) {
      levels[unknowns.slot(number)] = fill[number];
    }
  }

  void writeToCanvas() {
    for (int number = 0; number < unknowns.count(); number++) {
      int slot = unknowns.slot(number);
      canvas.values()[index(slot)] = origin + unit * levels[slot];
    }
  }

  private int index(int slot) {
    return slot * canvas.channels().count() + channel;
  }
}
