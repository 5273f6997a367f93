package org.shellfill.stencil;

/** Whether a pixel may read the other pixels of its own shell (HHS 2018, Figure 2). */
public enum Scheme {
  /** Only earlier shells are read. */
  DIRECT(-1),
  /** The pixel's own shell is read too, so the shell is a linear system (HHS 2018, eq. 16). */
  SEMI_IMPLICIT(0);

  private final int highestRow;

  Scheme(int highestRow) {
    this.highestRow = highestRow;
  }

  /** The highest row that may be read, relative to the one being filled: δ in HHS 2018, eq. 24. */
  public int highestRow() {
    return highestRow;
  }

  /** Whether every real pixel under this point has a value when rows are filled upwards. */
  public boolean reads(Offset offset) {
    return offset.dy() <= highestRow;
  }
}
