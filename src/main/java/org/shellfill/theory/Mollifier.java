package org.shellfill.theory;

import org.apache.commons.math3.special.Erf;
import org.shellfill.stencil.Stencil;

/**
 * The Gaussian with which HHS 2018, Conjecture 1 averages the boundary row, in pixels.
 *
 * @param centre relative to the column of the pixel being filled
 */
public record Mollifier(double centre, double deviation) {

  /** Beyond this many deviations a Gaussian has no mass in double precision. */
  private static final double REACH = 9;

  /** Gives each boundary pixel the mass of the cell centred on it. */
  public static Mollifier centred(Stencil stencil, int rows) {
    return new Mollifier(-rows * Transport.cotangent(stencil), Blur.deviation(stencil, rows));
  }

  /** Gives pixel i the mass of (i − 1, i], as printed under eq. 74: a shift by half a pixel. */
  public static Mollifier asPrinted(Stencil stencil, int rows) {
    Mollifier centred = centred(stencil, rows);
    return new Mollifier(centred.centre + 0.5, centred.deviation);
  }

  /** The weight of the columns from {@code first} to {@code last}, both included. */
  public double weight(long first, long last) {
    return below(last + 0.5) - below(first - 0.5);
  }

  /** The same on a strip that wraps round after {@code width} columns. */
  public double periodicWeight(int first, int last, int width) {
    double reach = REACH * deviation + 1;
    long lastLap = (long) Math.floor((centre + reach - first) / width);
    double sum = 0;
    for (long lap = (long) Math.ceil((centre - reach - last) / width); lap <= lastLap; lap++) {
      sum += weight(first + lap * width, last + lap * width);
    }
    return sum;
  }

  private double below(double column) {
    double distance = column - centre;
    return Math.abs(distance) >= REACH * deviation
        ? (1 + Math.signum(distance)) / 2
        : Erf.erfc(-distance / (deviation * Math.sqrt(2))) / 2;
  }
}
