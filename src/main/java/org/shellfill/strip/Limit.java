package org.shellfill.strip;

/**
 * A continuum limit to compare with, u = u<sub>0</sub>∘Π, given by its transport operator Π. The
 * caller supplies it, so that nothing in this package predicts what it measures.
 */
public sealed interface Limit {

  /** Where on y = 0 the limit takes the value of this pixel from, before wrapping round. */
  double foot(int column, int row, int width);

  /**
   * Transport along parallel lines (HHS 2018, eq. 36).
   *
   * @param cotangent columns travelled for each row, cot θ*
   * @param columnsAhead samples the limit this many pixels to the right; 0 in the paper's text
   */
  record Straight(double cotangent, int columnsAhead) implements Limit {

    @Override
    public double foot(int column, int row, int width) {
      return (column + shift(row)) / width;
    }

    /** How many columns to the right of a pixel in this row its foot lies. */
    public double shift(int row) {
      return columnsAhead - row * cotangent;
    }
  }

  /** Transport along the smooth field of HHS 2018, eq. 88: Π(x, y) = x / (1 + 2y²). */
  record AlongField() implements Limit {

    @Override
    public double foot(int column, int row, int width) {
      double y = (double) row / width;
      return (double) column / width / (1 + 2 * y * y);
    }
  }
}
