package org.shellfill.inpaint.implicit;

import java.util.Arrays;

/**
 * The sparse matrix D − W of unknowns that are weighted means of each other and of known values.
 *
 * <p>W is not negative, and need not be symmetric. A row's <em>anchor</em> is the weight that it
 * gives to known values. D is the anchor plus the row's sum in W, so rounding a weight to a float
 * leaves the row a mean.
 */
final class AveragingMatrix {

  private final int size;

  /** Row i's links to earlier unknowns start at bounds[2i], and to later ones at bounds[2i + 1]. */
  private final int[] bounds;

  private final int[] columns;
  private final float[] weights;
  private final double[] anchors;
  private final double[] diagonal;

  private AveragingMatrix(Builder built) {
    size = built.anchors.length;
    bounds = built.bounds;
    columns = built.columns;
    weights = built.weights;
    anchors = built.anchors;
    diagonal = built.diagonal;
  }

  int size() {
    return size;
  }

  /** The multiply-adds in one product with a vector. */
  long entries() {
    return (long) size + bounds[2 * size];
  }

  int firstLink(int row) {
    return bounds[2 * row];
  }

  int endLink(int row) {
    return bounds[2 * row + 2];
  }

  int column(int link) {
    return columns[link];
  }

  double weight(int link) {
    return weights[link];
  }

  double anchor(int row) {
    return anchors[row];
  }

  double diagonal(int row) {
    return diagonal[row];
  }

  void multiply(double[] x, double[] product) {
    for (int row = 0; row < size; row++) {
      product[row] = diagonal[row] * x[row] - sum(firstLink(row), endLink(row), x);
    }
  }

  /** A Gauss–Seidel sweep from x = 0. With its residual it costs one product. */
  void sweepForwards(double[] rhs, double[] x, double[] residual) {
    for (int row = 0; row < size; row++) {
      x[row] = (rhs[row] + sum(firstLink(row), bounds[2 * row + 1], x)) / diagonal[row];
    }
    for (int row = 0; row < size; row++) {
      residual[row] = sum(bounds[2 * row + 1], endLink(row), x);
    }
  }

  /** A Gauss–Seidel sweep from the last unknown to the first. */
  void sweepBackwards(double[] rhs, double[] x) {
    for (int row = size - 1; row >= 0; row--) {
      x[row] = (rhs[row] + sum(firstLink(row), endLink(row), x)) / diagonal[row];
    }
  }

  private double sum(int from, int to, double[] x) {
    double sum = 0;
    for (int link = from; link < to; link++) {
      sum += weights[link] * x[columns[link]];
    }
    return sum;
  }

  /** Takes the rows in order. Weights for the same column add up. */
  static final class Builder {
    private final int[] bounds;
    private final double[] anchors;
    private final double[] diagonal;
    private final double[] pending;
    private final int[] pendingColumns;
    private int pendingCount;
    private int[] columns;
    private float[] weights;
    private int links;
    private int row;

    Builder(int size, long expectedLinks) {
      bounds = new int[2 * size + 1];
      anchors = new double[size];
      diagonal = new double[size];
      pending = new double[size];
      pendingColumns = new int[size];
      columns = new int[capacity(expectedLinks)];
      weights = new float[columns.length];
    }

    void anchor(double weight) {
      anchors[row] += weight;
    }

    /** The weight must be positive. A row's link to itself cancels, and is dropped. */
    void link(int column, double weight) {
      if (column != row) {
        if (pending[column] == 0) {
          pendingColumns[pendingCount++] = column;
        }
        pending[column] += weight;
      }
    }

    void endRow() {
      if (pendingCount > columns.length - links) {
        columns = Arrays.copyOf(columns, capacity(3L * links / 2 + pendingCount));
        weights = Arrays.copyOf(weights, columns.length);
      }
      int earlier = links;
      links += pendingCount;
      int later = links;
      double total = anchors[row];
      for (int index = 0; index < pendingCount; index++) {
        int column = pendingColumns[index];
        int link = column < row ? earlier++ : --later;
        columns[link] = column;
        weights[link] = (float) pending[column];
        total += weights[link];
        pending[column] = 0;
      }
      pendingCount = 0;
      diagonal[row] = total;
      bounds[2 * row + 1] = earlier;
      bounds[2 * row + 2] = links;
      row++;
    }

    AveragingMatrix build() {
      return new AveragingMatrix(this);
    }

    private static int capacity(long links) {
      if (links >= Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            "the hole is too large for one system at this radius; use a smaller radius");
      }
      return (int) links;
    }
  }
}
