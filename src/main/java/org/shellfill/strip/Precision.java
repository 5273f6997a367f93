package org.shellfill.strip;

/** The floating-point format that a back end computes in. */
public enum Precision {
  SINGLE(Math.ulp(1f)),
  DOUBLE(Math.ulp(1.0));

  private final double epsilon;

  Precision(double epsilon) {
    this.epsilon = epsilon;
  }

  /** The spacing of numbers at 1. */
  public double epsilon() {
    return epsilon;
  }
}
