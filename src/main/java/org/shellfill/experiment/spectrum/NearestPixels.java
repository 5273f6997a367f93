package org.shellfill.experiment.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.shellfill.theory.AngularSpectrum.Pixel;

/**
 * The pixels nearest to a line through the origin (Ψ in HHS 2018, section 8.1.2), by comparing
 * every pixel's distance in whole numbers. Directions point downwards, like the pixels.
 */
record NearestPixels(List<Pixel> pixels) {

  /** A direction at which the nearest pixel changes, and all that are nearest there. */
  record Change(Pixel direction, Set<Pixel> tied) {}

  /** What a line meets as it turns from 0° to 180°. */
  record HalfTurn(List<Pixel> minimisers, List<Change> changes) {}

  Set<Pixel> to(Pixel direction) {
    long least =
        pixels.stream().mapToLong(pixel -> Math.abs(direction.cross(pixel))).min().orElseThrow();
    return pixels.stream()
        .filter(pixel -> Math.abs(direction.cross(pixel)) == least)
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Pixels p and q are equally far from a line only if it runs along p + q or p − q. Between two
   * such directions nothing can change, so one line from each gap makes the search exhaustive.
   */
  HalfTurn halfTurn() {
    List<Pixel> minimisers = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    Pixel from = new Pixel(-1, 0);
    for (Pixel until : possibleTies()) {
      Pixel nearest = to(from.plus(until)).iterator().next();
      if (minimisers.isEmpty()) {
        minimisers.add(nearest);
      } else if (!nearest.equals(minimisers.get(minimisers.size() - 1))) {
        minimisers.add(nearest);
        changes.add(new Change(from, to(from)));
      }
      from = until;
    }
    return new HalfTurn(minimisers, changes);
  }

  /** Every direction that is short enough to be p ± q, by increasing angle, and then 180°. */
  private List<Pixel> possibleTies() {
    int reach =
        2 * pixels.stream().mapToInt(p -> Math.max(Math.abs(p.x()), -p.y())).max().orElseThrow();
    List<Pixel> directions = new ArrayList<>();
    for (int y = -reach; y < 0; y++) {
      for (int x = -reach; x <= reach; x++) {
        if (ArithmeticUtils.gcd(x, y) == 1) {
          directions.add(new Pixel(x, y));
        }
      }
    }
    directions.sort((a, b) -> Long.signum(b.cross(a)));
    directions.add(new Pixel(1, 0));
    return directions;
  }
}
