package org.shellfill.image;

/** What a pixel holds. Alpha comes last, and is not premultiplied. */
public enum Channels {
  GREY(1, false),
  GREY_ALPHA(1, true),
  RGB(3, false),
  RGBA(3, true);

  private final int colours;
  private final boolean hasAlpha;

  Channels(int colours, boolean hasAlpha) {
    this.colours = colours;
    this.hasAlpha = hasAlpha;
  }

  static Channels of(boolean grey, boolean alpha) {
    if (grey) {
      return alpha ? GREY_ALPHA : GREY;
    }
    return alpha ? RGBA : RGB;
  }

  public int colours() {
    return colours;
  }

  public boolean hasAlpha() {
    return hasAlpha;
  }

  public int count() {
    return hasAlpha ? colours + 1 : colours;
  }
}
