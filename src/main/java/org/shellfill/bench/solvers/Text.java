package org.shellfill.bench.solvers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they appear in messages and labels. */
final class Text {

  private Text() {}

  /** An error to three digits, as 1e-10 or 2.53e-4. */
  static String brief(double value) {
    return String.format(Locale.ROOT, "%.2e", value)
        .replaceFirst("\\.?0*e", "e")
        .replaceFirst("e([+-])0", "e$1");
  }

  static String degrees(double angle) {
    return new BigDecimal(angle, MathContext.DECIMAL64).stripTrailingZeros().toPlainString() + "°";
  }
}
