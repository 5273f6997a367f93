package org.shellfill.experiment.straightedge;

import static org.shellfill.experiment.straightedge.Frame.WIDE;

import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/** A filled edge, with the light region as found, as drawn and as the limit predicts it. */
record EdgeReading(EdgeTake take, Image filled, Mask found, Mask drawn, Mask predicted) {

  static EdgeReading of(EdgeTake take, Image filled) {
    return new EdgeReading(
        take,
        filled,
        Frame.lightIn(filled),
        take.light().mask(WIDE.size()),
        WIDE.lightInLimit(take.light(), take.filler().limit(WIDE)));
  }

  double fromDrawn() {
    return WIDE.displacement(found, drawn);
  }

  double fromLimit() {
    return WIDE.displacement(found, predicted);
  }

  double fromNormalLimit() {
    return WIDE.displacement(found, WIDE.lightInLimit(take.light(), WIDE.normalLimit()));
  }

  /** Within a pixel of the unbroken edge, in the mean. */
  boolean closed() {
    return fromDrawn() < 1;
  }

  double blur() {
    return WIDE.blur(filled);
  }
}
