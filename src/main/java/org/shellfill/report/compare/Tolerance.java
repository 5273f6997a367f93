package org.shellfill.report.compare;

import java.math.BigDecimal;
import java.util.Locale;

/** Two numbers agree if |a − b| ≤ absolute + relative · max(|a|, |b|). */
public record Tolerance(double relative, double absolute) {
  /**
   * Data with s = 0.5 turn a rounding error ε into √ε, about 1e-8, and rates, being made from
   * ratios of small errors, magnify that.
   */
  public static final Tolerance DOUBLE_PRECISION = new Tolerance(1e-5, 1e-7);

  /** Likewise, with √ε about 2e-4. */
  public static final Tolerance SINGLE_PRECISION = new Tolerance(1e-2, 1e-3);

  public Tolerance {
    if (!(relative >= 0 && absolute >= 0 && Double.isFinite(relative + absolute))) {
      throw new IllegalArgumentException("a tolerance must be a finite number, zero or more");
    }
  }

  /** The gap as a multiple of what is allowed: above 1 if the numbers disagree. */
  double excess(double a, double b) {
    double allowed = absolute + relative * Math.max(Math.abs(a), Math.abs(b));
    return a == b ? 0 : Math.abs(a - b) / allowed;
  }

  @Override
  public String toString() {
    return "relative " + brief(relative) + ", absolute " + brief(absolute);
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toString().toLowerCase(Locale.ROOT);
  }
}
