package org.shellfill.inpaint.exemplar;

import java.util.Arrays;

/** The trustability C of SB 2022, eq. 5: 1 where the image is known, and 0 in the hole at first. */
final class Trust {

  private final Sheet sheet;
  private final int radius;
  private final double[] values;

  Trust(Sheet sheet, Patch patch) {
    this.sheet = sheet;
    radius = patch.radius();
    values = new double[sheet.size().pixels()];
    Arrays.setAll(values, pixel -> sheet.isKnown(pixel) ? 1 : 0);
  }

  /** The mean over the part of a pixel's patch that lies in the image. */
  double ofPatch(int pixel) {
    Box box = Box.around(pixel, radius, sheet.size());
    double sum = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        sum += values[y * sheet.size().width() + x];
      }
    }
    return sum / box.area();
  }

  void set(int pixel, double trust) {
    values[pixel] = trust;
  }

  /** Applies eq. 5 to the known neighbours of a pixel just filled, all at once (Figure 10). */
  void propagateFrom(int pixel) {
    int[] known = Arrays.stream(sheet.around(pixel, 1)).filter(sheet::isKnown).toArray();
    double[] updated = Arrays.stream(known).mapToDouble(this::ofPatch).toArray();
    for (int i = 0; i < known.length; i++) {
      values[known[i]] = updated[i];
    }
  }
}
