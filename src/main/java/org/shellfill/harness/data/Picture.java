package org.shellfill.harness.data;

import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;

/**
 * A raster, drawn with hard pixel edges. Pixel (0, 0) is at the top left and y runs downwards;
 * overlaid series use the same coordinates, with whole numbers at the pixels' centres.
 */
public final class Picture implements Panel {
  private final String title;
  private final int width;
  private final int[] pixels;
  private final List<Series> series;

  private Picture(String title, int width, int[] pixels, List<Series> series) {
    this.title = title;
    this.width = width;
    this.pixels = pixels;
    this.series = series;
  }

  /** Copies the pixels from a function of (x, y) that gives 0xAARRGGBB. */
  public static Picture of(String title, int width, int height, IntBinaryOperator argb) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("A picture cannot be " + width + " by " + height);
    }
    int[] pixels = new int[Math.multiplyExact(width, height)];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = argb.applyAsInt(i % width, i / width);
    }
    return new Picture(title, width, pixels, List.of());
  }

  public Picture with(Series... overlays) {
    return new Picture(title, width, pixels, Lists.concat(series, List.of(overlays)));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public List<Series> series() {
    return series;
  }

  public int width() {
    return width;
  }

  public int height() {
    return pixels.length / width;
  }

  public int argb(int x, int y) {
    return pixels[Objects.checkIndex(y, height()) * width + Objects.checkIndex(x, width)];
  }
}
