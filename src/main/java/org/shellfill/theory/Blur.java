package org.shellfill.theory;

import java.util.function.ToDoubleFunction;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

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

  /** σ/h: the standard deviation, in pixels, after this many rows (HHS 2018, eq. 75). */
  public static double deviation(Stencil stencil, int rows) {
    return Math.sqrt(coefficient(stencil.pruned()) * rows);
  }

  /** The most rows by which the walk can pass row 0. */
  public static int greatestOvershoot(Stencil stencil) {
    return stencil.pruned().depth() - 1;
  }

  /**
   * How far, in pixels, the true standard deviation can be from {@link #deviation}.
   *
   * <p>Our own bound. By Wald's second identity X − Y·cot θ* has exactly the variance of eq. 75,
   * once the mean overshoot is added to the rows; and Y varies only within the overshoot.
   */
  public static double deviationSlack(Stencil stencil, int rows) {
    int overshoot = greatestOvershoot(stencil);
    return deviation(stencil, rows + overshoot)
        - deviation(stencil, rows)
        + Math.abs(Transport.cotangent(stencil)) * overshoot / 2;
  }

  /** How many columns right of the foot x̂ a long walk stops on average, by renewal theory. */
  public static double overshootShift(Stencil stencil) {
    double overshoot = stencil.expected(tap -> tap.dy() * (tap.dy() + 1.0)) / 2;
    return Transport.cotangent(stencil) * overshoot / stencil.mean().dy();
  }

  /**
   * κ₃/6σ² for a long walk, in pixels: how far its skew moves an edge, by the first term of the
   * Edgeworth series. The stencil must blur.
   */
  public static double skewShift(Stencil stencil) {
    double cotangent = Transport.cotangent(stencil);
    ToDoubleFunction<Tap> stray = tap -> tap.dx() - cotangent * tap.dy();
    double second = stencil.expected(tap -> Math.pow(stray.applyAsDouble(tap), 2));
    double third = stencil.expected(tap -> Math.pow(stray.applyAsDouble(tap), 3));
    double withDrop = stencil.expected(tap -> stray.applyAsDouble(tap) * tap.dy());
    return third / second / 6 - withDrop / stencil.mean().dy() / 2;
  }

  /**
   * Whether the blur after this many rows is wide beside one step and the overshoot, as statements
   * about h → 0 need. Their corrections to the variance are then a few per cent at most.
   */
  public static boolean isDeveloped(Stencil stencil, int rows) {
    double overshoot = greatestOvershoot(stencil) / Transport.direction(stencil).sin();
    return rows >= 100
        && deviation(stencil, rows) >= 3 * (1 + overshoot + stencil.pruned().reach());
  }
}
