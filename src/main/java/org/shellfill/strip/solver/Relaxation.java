package org.shellfill.strip.solver;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.stencil.Tap;

/**
 * One pixel's update in damped Jacobi and in SOR: u ← gain·f + Σ weight·u[· + dx]. The two differ
 * only in whether they read values from the same sweep.
 *
 * @param taps the pixel itself first, with weight 1 − ω
 */
public record Relaxation(double gain, List<Tap> taps) {

  public Relaxation {
    taps = List.copyOf(taps);
  }

  public static Relaxation of(ShellSystem system, double omega) {
    double gain = requireOmega(omega) / system.diagonal();
    List<Tap> taps = new ArrayList<>(List.of(new Tap(0, 0, 1 - omega)));
    system.couplings().forEach(tap -> taps.add(new Tap(tap.dx(), 0, gain * tap.weight())));
    return new Relaxation(gain, taps);
  }

  /** Returns {@code omega}, or says why it is no relaxation. One that diverges is allowed. */
  public static double requireOmega(double omega) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new IllegalArgumentException("omega must be positive and finite, not " + omega);
    }
    return omega;
  }
}
