package org.shellfill.strip;

/**
 * A strip to fill. Columns 0 to width − 1 wrap round, rows 1 and up are unknown, and the pixel in
 * column i and row j lies at (i·h, j·h) with h = 1/width.
 */
public record Strip(int width, Rule rule, KnownPixels known) {

  /** The image on rows 0, −1, −2 and so on. */
  @FunctionalInterface
  public interface KnownPixels {
    double at(int column, int row);
  }

  public Strip {
    if (width < 1) {
      throw new IllegalArgumentException("a strip needs at least one column, not " + width);
    }
  }

  /** A known row, for {@code row} ≤ 0. */
  public double[] knownRow(int row) {
    double[] values = new double[width];
    for (int column = 0; column < width; column++) {
      values[column] = known.at(column, row);
    }
    return values;
  }
}
