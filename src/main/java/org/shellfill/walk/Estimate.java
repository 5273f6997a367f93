package org.shellfill.walk;

import org.apache.commons.math3.special.Erf;

/** A Monte Carlo mean with its standard error. */
public record Estimate(double mean, double standardError) {

  /** Half the length of the normal confidence interval at a level such as 0.95. */
  public double margin(double confidence) {
    return standardError * standardErrorsFor(confidence);
  }

  /** How many standard errors to either side hold this share of a normal distribution. */
  public static double standardErrorsFor(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must lie between 0 and 1, not " + confidence);
    }
    return Math.sqrt(2) * Erf.erfInv(confidence);
  }
}
