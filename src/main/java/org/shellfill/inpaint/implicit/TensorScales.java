package org.shellfill.inpaint.implicit;

import org.shellfill.inpaint.marching.Gaussian;

/**
 * How a guide is taken from the structure tensor.
 *
 * @param kappa μ at a perfect edge
 * @param sigma the scale at which the image is smoothed, in pixels
 * @param rho the scale at which the tensor is smoothed, in pixels
 */
public record TensorScales(double kappa, double sigma, double rho) {

  public TensorScales {
    if (!(kappa >= 0 && kappa <= 1e6)) {
      throw new IllegalArgumentException("kappa must be from 0 to 1e6, not " + kappa);
    }
    requireScale("sigma", sigma);
    requireScale("rho", rho);
  }

  /** How far from the hole the tensor reads. */
  public int reach() {
    return Gaussian.reach(rho) + 1 + Gaussian.reach(sigma);
  }

  private static void requireScale(String name, double scale) {
    if (!(scale >= 0.1 && scale <= 50)) {
      throw new IllegalArgumentException(name + " must be from 0.1 to 50, not " + scale);
    }
  }
}
