package org.shellfill.stencil;

import java.util.ArrayList;
import java.util.List;

/** A real or ghost pixel with its weight. */
public record WeightedPoint(Offset offset, double weight) {

  public WeightedPoint {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException(
          "the weight at (%s, %s) is %s, but weights must be finite and not negative"
              .formatted(offset.dx(), offset.dy(), weight));
    }
    offset = offset.snapped();
  }

  /** The real pixels among which bilinear interpolation shares this weight (HHS 2018, eq. 9). */
  public List<Tap> taps() {
    int left = (int) Math.floor(offset.dx());
    int bottom = (int) Math.floor(offset.dy());
    double[] columnShares = {left + 1 - offset.dx(), offset.dx() - left};
    double[] rowShares = {bottom + 1 - offset.dy(), offset.dy() - bottom};
    List<Tap> taps = new ArrayList<>(4);
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        double share = weight * rowShares[row] * columnShares[column];
        if (share > 0) {
          taps.add(new Tap(left + column, bottom + row, share));
        }
      }
    }
    return taps;
  }
}
