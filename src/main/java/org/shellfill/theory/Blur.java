package org.shellfill.theory;

import org.shellfill.stencil.Stencil;

/** The Gaussian blur that HHS 2018, Conjecture 1 adds to pure transport. */
public final class Blur {

  /** Rounding alone leaves a coefficient of about (r·10<sup>-16</sup>)². */
  private static final double ROUNDING = 1e-24;

  private Blur() {}

  /** σ²/(y·h): the variance, in pixels², that each row adds (HHS 2018, eq. 75). */
  public static double coefficient(Stencil stencil) {
    // γ²/μy², written as a mean square so that nothing cancels.
    double cotangent = Transport.cotangent(stencil);
    double sideways = stencil.expected(tap -> Math.pow(tap.dx() - cotangent * tap.dy(), 2));
    return sideways / -stencil.mean().dy();
  }

  /**
   * Whether all weight lies on one line through the pixel, to double precision. The random walk
   * then cannot stray, as for the single pixel of HHS 2018, section 8.2.1.
   */
  public static boolean isAbsent(Stencil stencil) {
    return coefficient(stencil.pruned()) < ROUNDING;
  }
}
