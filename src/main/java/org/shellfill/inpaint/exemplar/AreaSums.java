package org.shellfill.inpaint.exemplar;

import org.shellfill.image.Mask;
import org.shellfill.image.Size;

/** Counts the members of a set of pixels in any box, in constant time. */
final class AreaSums {

  private final int stride;
  private final int[] sums;

  AreaSums(Size size, Mask.Membership members) {
    stride = size.width() + 1;
    sums = new int[stride * (size.height() + 1)];
    for (int y = 0; y < size.height(); y++) {
      int inRow = 0;
      for (int x = 0; x < size.width(); x++) {
        inRow += members.contains(x, y) ? 1 : 0;
        sums[(y + 1) * stride + x + 1] = sums[y * stride + x + 1] + inRow;
      }
    }
  }

  int count(Box box) {
    int top = box.top() * stride;
    int bottom = box.bottom() * stride;
    return sums[bottom + box.right()]
        - sums[bottom + box.left()]
        - sums[top + box.right()]
        + sums[top + box.left()];
  }
}
