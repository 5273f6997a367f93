package org.shellfill.stencil;

/** A displacement in pixels, y up. Between pixel centres it names a ghost pixel. */
public record Offset(double dx, double dy) {

  /**
   * A coordinate this close to a whole number is that number. Rounding must not decide which pixels
   * a ghost pixel reads, and with that whether it is available.
   */
  public static final double SNAP = 1e-12;

  public double length() {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** This offset with each coordinate within {@link #SNAP} of the lattice moved onto it. */
  public Offset snapped() {
    return new Offset(snap(dx), snap(dy));
  }

  private static double snap(double coordinate) {
    double nearest = Math.rint(coordinate) + 0.0;
    return Math.abs(coordinate - nearest) <= SNAP ? nearest : coordinate;
  }
}
