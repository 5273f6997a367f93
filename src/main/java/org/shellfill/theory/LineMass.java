package org.shellfill.theory;

import java.util.stream.IntStream;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;

/**
 * Where semi-implicit Guidefill's weight falls as μ → ∞, when only the ghost pixels on the guide
 * are left, and the iteration norms that follow (HHS 2018, Proposition 1 and Corollary 1).
 *
 * @param total W
 * @param inRow W̃, the part on the pixel's own row
 * @param self w̃<sub>0,0</sub>, the part on the pixel itself
 */
public record LineMass(double total, double inRow, double self) {

  public static LineMass of(int radius, Angle guide) {
    double sine = Math.abs(guide.sin());
    int withinARow = (int) Math.min(Method.requireRadius(radius), Math.floor(1 / sine));
    return new LineMass(
        harmonic(radius),
        harmonic(withinARow) - withinARow * sine,
        (1 - sine) * (1 - Math.abs(guide.cos())));
  }

  /** ω*, the relaxation that Algorithm 1 amounts to. */
  public double omegaStar() {
    return 1 - self / total;
  }

  /** ‖J<sub>ω</sub>‖∞, for any positive ω. */
  public double jacobiNorm(double omega) {
    return Math.abs(1 - omega) + omega * coupling();
  }

  /** ‖G<sub>ω</sub>‖∞ on an endless row swept downwind, for ω in (0, 1]. */
  public double sorNorm(double omega) {
    if (!(omega > 0 && omega <= 1)) {
      throw new IllegalArgumentException("the closed form needs omega in (0, 1], not " + omega);
    }
    return (1 - omega) / (1 - omega * coupling());
  }

  /** Corollary 1. */
  public IterationNorms atOmegaStar() {
    return new IterationNorms(inRow / total, self / (total - inRow + self));
  }

  /** The sum of a row of ℒ off the diagonal, over the diagonal: ‖J<sub>1</sub>‖∞. */
  public double coupling() {
    return (inRow - self) / (total - self);
  }

  private static double harmonic(int terms) {
    return IntStream.rangeClosed(1, terms).mapToDouble(j -> 1.0 / j).sum();
  }
}
