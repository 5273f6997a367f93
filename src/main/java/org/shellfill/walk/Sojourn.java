package org.shellfill.walk;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

/**
 * The walk's stay in one row. A semi-implicit stencil steps sideways any number of times before it
 * drops, so the expected visits v solve v(x) = arrivals(x) + Σ w·v(x − dx) over the taps in the
 * row.
 */
final class Sojourn {

  /** The row is padded until a walk reaches its end with probability below e<sup>-46</sup>. */
  private static final double TAIL_EXPONENT = 46;

  private static final int MOST_PADDING = 1 << 21;

  private final List<Tap> sideways;
  private final int band;
  private final int leftPadding;
  private final int rightPadding;

  /** LU factors by row. Those of a short run of columns are the start of those of a long one. */
  private final List<double[]> factors = new ArrayList<>();

  Sojourn(Stencil stencil) {
    sideways = stencil.taps().stream().filter(tap -> tap.dy() == 0).toList();
    band = sideways.stream().mapToInt(tap -> Math.abs(tap.dx())).max().orElse(0);
    leftPadding = padding(-1);
    rightPadding = padding(1);
  }

  /** Chernoff's bound: if Σ w·exp(λ·dx) ≤ 1, a stay gets n columns away with chance ≤ exp(−λn). */
  private int padding(int side) {
    for (int columns = band; columns <= MOST_PADDING; columns += 1 + columns / 4) {
      double rate = side * TAIL_EXPONENT / Math.max(1, columns);
      if (sideways.stream().mapToDouble(t -> t.weight() * StrictMath.exp(rate * t.dx())).sum()
          <= 1) {
        return columns;
      }
    }
    throw new IllegalArgumentException(
        "the walk can stray over " + MOST_PADDING + " columns within one row; use a steeper guide");
  }

  /** The expected number of visits to each pixel of the row. */
  Row visits(Row arrivals) {
    if (sideways.isEmpty()) {
      return arrivals;
    }
    double[] v = arrivals.padded(leftPadding, rightPadding);
    while (factors.size() < v.length) {
      factors.add(nextFactorRow());
    }
    for (int i = 0; i < v.length; i++) {
      double[] lower = factors.get(i);
      for (int k = Math.min(band, i); k > 0; k--) {
        v[i] -= lower[band - k] * v[i - k];
      }
    }
    for (int i = v.length - 1; i >= 0; i--) {
      double[] upper = factors.get(i);
      for (int k = Math.min(band, v.length - 1 - i); k > 0; k--) {
        v[i] -= upper[band + k] * v[i + k];
      }
      v[i] /= upper[band];
    }
    return new Row(arrivals.first() - leftPadding, v).withoutTails();
  }

  /** The matrix is diagonally dominant, so elimination needs no pivoting. */
  private double[] nextFactorRow() {
    double[] row = new double[2 * band + 1];
    row[band] = 1;
    sideways.forEach(tap -> row[band - tap.dx()] -= tap.weight());
    for (int k = Math.min(band, factors.size()); k > 0; k--) {
      double[] pivot = factors.get(factors.size() - k);
      row[band - k] /= pivot[band];
      for (int j = 1; j <= band; j++) {
        row[band - k + j] -= row[band - k] * pivot[band + j];
      }
    }
    return row;
  }
}
