package org.shellfill.strip;

/**
 * Boundary data of chosen regularity: a Weierstrass function plus a step (HHS 2018, eq. 85).
 *
 * <p>For s &lt; 1 the function magnifies the rounding of x: its values between grid points are
 * defined only to about 10<sup>-16·s</sup>.
 *
 * @param s the regularity everywhere, that of the Weierstrass function
 * @param sPrime the regularity at x = 1/4 and 3/4; 0 makes a jump
 * @param stepHeight the step's coefficient, 1 in the paper's text
 */
public record RoughData(double s, double sPrime, double stepHeight) {

  /** A sample this close to a corner of the step lies on it, so rounding cannot pick the side. */
  public static final double SNAP = 1e-13;

  /** The step rises like tanh(STEEPNESS·distance). */
  public static final double STEEPNESS = 20;

  private static final double MIN_S = 0.05;
  private static final double MAX_REGULARITY = 16;
  private static final double NEGLIGIBLE_AMPLITUDE = 1e-18;

  public RoughData {
    if (!(s >= MIN_S && s <= MAX_REGULARITY)) {
      throw new IllegalArgumentException("s must be from 0.05 to 16, not " + s);
    }
    if (!(sPrime >= 0 && sPrime <= MAX_REGULARITY)) {
      throw new IllegalArgumentException("s' must be from 0 to 16, not " + sPrime);
    }
  }

  /** u<sub>0</sub>(x), with period 1. */
  public double at(double x) {
    return weierstrass(x) + stepHeight * step(x);
  }

  /** w<sub>s</sub>(x) of HHS 2018, eq. 86. */
  public double weierstrass(double x) {
    double ratio = StrictMath.pow(2, -s);
    double amplitude = ratio;
    double sum = 0;
    // Doubling the phase is exact. Once it is zero, every later cosine is 1.
    for (double turns = fraction(x);
        turns != 0 && amplitude > NEGLIGIBLE_AMPLITUDE;
        turns = fraction(2 * turns)) {
      sum += amplitude * Math.cos(2 * Math.PI * turns);
      amplitude *= ratio;
    }
    return sum + amplitude / (1 - ratio);
  }

  /** H<sub>s′</sub>(x) of HHS 2018, Appendix G. For s′ = 0 it is 0 at both jumps. */
  public double step(double x) {
    double outside = Math.abs(fraction(x) - 0.5) - 0.25;
    if (outside < -SNAP) {
      return 1;
    }
    return 1 - Math.pow(Math.tanh(outside <= SNAP ? 0 : STEEPNESS * outside), sPrime);
  }

  /** An upper bound on |u<sub>0</sub>|. */
  public double bound() {
    return weierstrass(0) + Math.abs(stepHeight);
  }

  private static double fraction(double x) {
    return x - Math.floor(x);
  }
}
