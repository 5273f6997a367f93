package org.shellfill.theory;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

/** SOR's iteration matrix G<sub>ω</sub> for a row with Dirichlet sides, swept left to right. */
public record SorMatrix(Stencil stencil, int width, double omega) {

  /** (I − ωD⁻¹L)⁻¹((1 − ω)I + ωD⁻¹U). */
  public double[][] standard() {
    return withUpperFactor(omega);
  }

  /** As in HHS 2018, Proposition 1, which has no ω before D⁻¹U. */
  public double[][] asPrinted() {
    return withUpperFactor(1);
  }

  private double[][] withUpperFactor(double factor) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(width);
    RealMatrix updated = identity.subtract(scaledTriangle(-1).scalarMultiply(omega));
    RealMatrix old =
        identity.scalarMultiply(1 - omega).add(scaledTriangle(1).scalarMultiply(factor));
    return MatrixUtils.inverse(updated).multiply(old).getData();
  }

  /** D⁻¹L for side −1, and D⁻¹U for side 1. */
  private RealMatrix scaledTriangle(int side) {
    double diagonal = stencil.weightWhere(tap -> tap.dy() != 0 || tap.dx() != 0);
    RealMatrix triangle = MatrixUtils.createRealMatrix(width, width);
    for (Tap tap : stencil.taps()) {
      if (tap.dy() == 0 && tap.dx() * side > 0) {
        for (int i = Math.max(0, -tap.dx()); i < Math.min(width, width - tap.dx()); i++) {
          triangle.setEntry(i, i + tap.dx(), tap.weight() / diagonal);
        }
      }
    }
    return triangle;
  }
}
