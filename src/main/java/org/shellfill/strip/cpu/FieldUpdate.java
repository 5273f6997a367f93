package org.shellfill.strip.cpu;

import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.strip.Rule;
import org.shellfill.strip.cpu.Kernels.Ghost;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * Guidefill along the smooth field (HHS 2018, eq. 88). The guide turns one way along a row, so the
 * row falls into a few runs in which only the ghost pixels' bilinear fractions vary.
 */
final class FieldUpdate implements RowUpdate {

  private final Kernels kernels;
  private final Method method;
  private final TurningBall ball;
  private final int width;
  private final double[] iterate;

  FieldUpdate(Method method, int width, Kernels kernels) {
    this.kernels = kernels;
    this.method = method;
    this.width = width;
    ball = new TurningBall(method);
    iterate = new double[method.scheme() == Scheme.DIRECT ? 0 : width];
  }

  @Override
  public int reach() {
    return method.radius() + 1;
  }

  @Override
  public boolean isLocal() {
    return method.scheme() == Scheme.DIRECT;
  }

  @Override
  public void fillSpan(Rows rows, int row, int from, int to) {
    averageInto(rows.get(row), rows, row, from, to);
  }

  @Override
  public void fillRow(Rows rows, int row) {
    if (isLocal()) {
      fillSpan(rows, row, 0, width);
      rows.wrap(row);
    } else {
      solve(rows, row);
    }
  }

  /**
   * Jacobi's iteration from the row below. It contracts in the maximum norm, and quickly since the
   * field is steep, so a change that fails to shrink is rounding.
   */
  private void solve(Rows rows, int row) {
    rows.set(row, rows.copyOf(row - 1));
    double rounding = Math.ulp(distance(rows.get(row), rows.get(row).times(0)));
    double change = Double.POSITIVE_INFINITY;
    double previous;
    do {
      previous = change;
      averageInto(Slice.of(iterate), rows, row, 0, width);
      change = distance(rows.get(row), Slice.of(iterate).times(1));
      rows.set(row, iterate);
    } while (change > rounding && change < previous);
  }

  private double distance(Slice row, Term other) {
    return kernels.deviation(row, new Term[] {other}, 0, width).largest();
  }

  private void averageInto(Slice out, Rows rows, int row, int from, int to) {
    double y = (double) row / width;
    Ramp slope = new Ramp(0, 4 * y / (1 + 2 * y * y) / width);
    for (int start = from, end; start < to; start = end) {
      end = endOfRun(row, start, to);
      Ghost[] ghosts = ball.ghosts(guide(start, row), rows, row);
      kernels.ghostSum(ghosts, slope, start, out.from(start), end - start);
    }
  }

  /** The first column after {@code start} where a ghost pixel has moved on, at most {@code to}. */
  private int endOfRun(int row, int start, int to) {
    Offset first = guide(start, row);
    int inside = start;
    int outside = to;
    for (int probe = to - 1; probe > inside; probe = (inside + outside) >>> 1) {
      if (ball.staysPut(first, guide(probe, row))) {
        inside = probe;
      } else {
        outside = probe;
      }
    }
    return outside;
  }

  private Offset guide(int column, int row) {
    return Rule.AlongField.guideAt((double) column / width, (double) row / width);
  }
}
