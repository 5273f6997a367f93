package org.shellfill.theory;

/** The L<sup>p</sup> norms of HHS 2018, Table 1. */
public enum Norm {
  L1(1),
  L2(2),
  LINF(Double.POSITIVE_INFINITY);

  private final double p;

  Norm(double p) {
    this.p = p;
  }

  public double p() {
    return p;
  }

  /** L1, L2 or L∞. */
  public String label() {
    return this == LINF ? "L∞" : name();
  }
}
