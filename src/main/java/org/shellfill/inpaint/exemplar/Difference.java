package org.shellfill.inpaint.exemplar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A finite difference of SB 2022, eq. 3, placed in the patch. Order 0 is a pixel's value.
 *
 * <p>The 8k directions of order k point at the square ring of radius k (Figure 12). Points between
 * pixels are interpolated linearly, and the coefficients are multiplied by k to make them whole.
 */
record Difference(int order, List<Tap> taps) {

  /** A pixel, relative to the patch's centre, and its coefficient. */
  record Tap(int dx, int dy, int coefficient) {}

  private static final Comparator<Tap> RASTER =
      Comparator.comparingInt(Tap::dy).thenComparingInt(Tap::dx);

  /**
   * Every difference that starts in the patch and avoids its centre, lowest order first, with the
   * number of times that eq. 3 counts it: twice if both its ends are in the patch.
   */
  static Map<Difference, Integer> allIn(Patch patch) {
    Map<Difference, Integer> all = new LinkedHashMap<>();
    for (int order = 0; order <= patch.order(); order++) {
      List<Difference> directions = directions(order);
      for (int dy = -patch.radius(); dy <= patch.radius(); dy++) {
        for (int dx = -patch.radius(); dx <= patch.radius(); dx++) {
          for (Difference direction : directions) {
            Difference placed = direction.shifted(dx, dy);
            if (placed.taps.stream().noneMatch(tap -> tap.dx == 0 && tap.dy == 0)) {
              all.merge(placed, 1, Integer::sum);
            }
          }
        }
      }
    }
    return all;
  }

  /** What a difference is divided by to lie within the data's range: k/β_k, with β_k = 2^−k. */
  static int scale(int order) {
    return Math.max(1, order) << order;
  }

  private static List<Difference> directions(int order) {
    if (order == 0) {
      return List.of(new Difference(0, List.of(new Tap(0, 0, 1))));
    }
    List<Difference> directions = new ArrayList<>();
    for (int y = -order; y <= order; y++) {
      for (int x = -order; x <= order; x++) {
        if (Math.max(Math.abs(x), Math.abs(y)) == order) {
          directions.add(towards(x, y, order));
        }
      }
    }
    return directions;
  }

  private static Difference towards(int endX, int endY, int order) {
    Map<Tap, Integer> sums = new TreeMap<>(RASTER);
    int binomial = 1;
    for (int step = 0; step <= order; step++) {
      int x = Math.floorDiv(step * endX, order);
      int y = Math.floorDiv(step * endY, order);
      int pastX = Math.floorMod(step * endX, order);
      int pastY = Math.floorMod(step * endY, order);
      int past = pastX + pastY; // One of the two is zero.
      sums.merge(new Tap(x, y, 0), binomial * (order - past), Integer::sum);
      Tap next = new Tap(x + Integer.signum(pastX), y + Integer.signum(pastY), 0);
      sums.merge(next, binomial * past, Integer::sum);
      binomial = -binomial * (order - step) / (step + 1);
    }
    int sign = Integer.signum(sums.values().iterator().next()); // The norm ignores it.
    List<Tap> taps = new ArrayList<>();
    sums.forEach((at, sum) -> taps.add(new Tap(at.dx, at.dy, sign * sum)));
    return new Difference(order, taps);
  }

  private Difference shifted(int dx, int dy) {
    return new Difference(
        order, taps.stream().map(t -> new Tap(t.dx + dx, t.dy + dy, t.coefficient)).toList());
  }
}
