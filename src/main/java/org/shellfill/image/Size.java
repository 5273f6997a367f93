package org.shellfill.image;

/** The width and height of an image, in pixels. */
public record Size(int width, int height) {

  /** Four samples for each of this many pixels still fit in one Java array. */
  public static final long MAX_PIXELS = 250_000_000;

  public Size {
    if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "an image has from 1 pixel to 250 megapixels, so it cannot be " + width + "x" + height);
    }
  }

  public int pixels() {
    return width * height;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
