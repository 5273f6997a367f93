package org.shellfill.walk;

/** Where a number of independent walks stopped. */
public record Sample(Law frequencies, int walks) {

  public Estimate estimate(Law.Observable observable) {
    return new Estimate(
        frequencies.expected(observable),
        Math.sqrt(frequencies.variance(observable) / (walks - 1)));
  }
}
