package org.shellfill.strip.solver;

/** What a pixel reads beyond the ends of a row. */
public enum Sides {
  /** Zero, which makes the matrix Toeplitz. Other known values belong in the right-hand side. */
  DIRICHLET,
  /** The other end of the row, which makes the matrix circulant. */
  PERIODIC
}
