package org.shellfill.experiment.setup;

import org.shellfill.harness.data.Colour;

/** Paints values from 0 to 1 in one colour: on white where inpainted, and on grey where known. */
public record Ink(Colour colour) {

  private static final int WHITE = 255;
  private static final int GREY = 222;

  /** The pixel as 0xAARRGGBB. */
  public int onInpainted(double value) {
    return blend(WHITE, value);
  }

  /** The pixel as 0xAARRGGBB. */
  public int onKnown(double value) {
    return blend(GREY, value);
  }

  private int blend(int paper, double value) {
    double cover = Math.max(0, Math.min(1, value));
    int argb = 0xFF;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int channel = (colour.rgb() >> shift) & 0xFF;
      argb = (argb << 8) | (int) Math.round(paper + cover * (channel - paper));
    }
    return argb;
  }
}
