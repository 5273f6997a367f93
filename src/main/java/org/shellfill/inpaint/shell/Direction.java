package org.shellfill.inpaint.shell;

/**
 * The guide at one pixel.
 *
 * @param x with {@code y} a unit vector in image coordinates, y down
 * @param mu how sharply weights favour that line (HHS 2018, eq. 6); 0 where nothing guides
 */
public record Direction(double x, double y, double mu) {

  /** No guide: the lattice ball, weighted by distance alone. */
  public static final Direction NONE = new Direction(1, 0, 0);
}
