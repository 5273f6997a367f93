package org.shellfill.stencil;

import java.util.ArrayList;
import java.util.List;

/** The points that a pixel averages over. The pixel itself is left out (HHS 2018, Remark 4). */
public enum Neighbourhood {
  /** The pixels within the radius, as in Telea's method and coherence transport. */
  BALL,
  /** The ball turned to lie along the guide, made of ghost pixels, as in Guidefill. */
  ROTATED_BALL,
  /** The pixels within the radius in both x and y (HHS 2018, Example 2). */
  SQUARE;

  /** All points, available or not, for a unit vector {@code guide}. */
  public List<Neighbour> points(int radius, Offset guide) {
    List<Neighbour> points = new ArrayList<>();
    for (int m = -radius; m <= radius; m++) {
      for (int n = -radius; n <= radius; n++) {
        if (contains(n, m, radius)) {
          points.add(
              this == ROTATED_BALL
                  ? Neighbour.onGuide(n, m, guide)
                  : Neighbour.onLattice(n, m, guide));
        }
      }
    }
    return List.copyOf(points);
  }

  private boolean contains(int n, int m, int radius) {
    return (n != 0 || m != 0) && (this == SQUARE || n * n + m * m <= radius * radius);
  }
}
