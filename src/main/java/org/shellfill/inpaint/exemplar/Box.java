package org.shellfill.inpaint.exemplar;

import org.shellfill.image.Size;

/** The columns from left and the rows from top, up to but without right and bottom. */
public record Box(int left, int top, int right, int bottom) {

  static Box of(Size size) {
    return new Box(0, 0, size.width(), size.height());
  }

  /** The part of the image within {@code radius} of a pixel, in x and in y. */
  static Box around(int pixel, int radius, Size size) {
    int x = pixel % size.width();
    int y = pixel / size.width();
    return new Box(
        Math.max(0, x - radius),
        Math.max(0, y - radius),
        Math.min(size.width(), x + radius + 1),
        Math.min(size.height(), y + radius + 1));
  }

  public boolean contains(int x, int y) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  int area() {
    return (right - left) * (bottom - top);
  }

  /** The pixels' indices, y·width + x, in raster order. */
  int[] pixels(Size size) {
    int[] pixels = new int[area()];
    int count = 0;
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        pixels[count++] = y * size.width() + x;
      }
    }
    return pixels;
  }
}
