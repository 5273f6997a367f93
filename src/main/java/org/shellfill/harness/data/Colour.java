package org.shellfill.harness.data;

import java.util.List;

/**
 * Okabe and Ito's palette for colour-blind readers, with grey. Each colour has a marker of its own,
 * so that series also differ in black and white.
 */
public enum Colour {
  BLUE(0x0072B2, Marker.CIRCLE),
  VERMILION(0xD55E00, Marker.SQUARE),
  GREEN(0x009E73, Marker.TRIANGLE_UP),
  PURPLE(0xCC79A7, Marker.DIAMOND),
  ORANGE(0xE69F00, Marker.TRIANGLE_DOWN),
  SKY_BLUE(0x56B4E9, Marker.TRIANGLE_LEFT),
  YELLOW(0xF0E442, Marker.TRIANGLE_RIGHT),
  BLACK(0x000000, Marker.CROSS),
  GREY(0x999999, Marker.PLUS);

  /** The shape of a series' marks. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE_UP,
    TRIANGLE_DOWN,
    TRIANGLE_LEFT,
    TRIANGLE_RIGHT,
    CROSS,
    PLUS
  }

  /** Yellow comes last because it is faint on white. */
  private static final List<Colour> CYCLE =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY_BLUE, BLACK, GREY, YELLOW);

  private final int rgb;
  private final Marker marker;

  Colour(int rgb, Marker marker) {
    this.rgb = rgb;
    this.marker = marker;
  }

  /** The colour for the series with this index, counted from 0; the nine colours repeat. */
  public static Colour nth(int index) {
    return CYCLE.get(Math.floorMod(index, CYCLE.size()));
  }

  /** The colour in sRGB, as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }

  public Marker marker() {
    return marker;
  }
}
