package org.shellfill.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.shellfill.harness.data.Format;

/** A number as it is written: a decimal mantissa and perhaps a power of ten. */
record Numeral(String mantissa, OptionalInt exponent) {
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final int EXACT_PLAIN_DIGITS = 16;
  private static final int ROUNDED_PLAIN_DIGITS = 7;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** The shortest decimal that reads back as the value, which JDK 17's own text is not. */
  static BigDecimal decimal(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }

  static Numeral exact(double value) {
    return general(decimal(value), EXACT_PLAIN_DIGITS);
  }

  static Numeral of(double value, Format format) {
    BigDecimal decimal = decimal(value);
    if (format instanceof Format.Significant significant) {
      return general(round(decimal, significant.digits()), ROUNDED_PLAIN_DIGITS);
    }
    if (format instanceof Format.Scientific scientific) {
      return scientific(decimal, scientific.decimals());
    }
    int decimals = ((Format.Fixed) format).decimals();
    return exponentOf(decimal) < EXACT_PLAIN_DIGITS
        ? plain(decimal.setScale(decimals, RoundingMode.HALF_UP))
        : scientific(decimal, decimals);
  }

  static Numeral plain(BigDecimal value) {
    return new Numeral(value.toPlainString(), OptionalInt.empty());
  }

  /** All the value's digits and a power of ten. */
  static Numeral scientific(BigDecimal value) {
    return scientific(value, value.stripTrailingZeros().precision() - 1);
  }

  private static Numeral scientific(BigDecimal value, int decimals) {
    if (value.signum() == 0) {
      return plain(BigDecimal.ZERO);
    }
    BigDecimal rounded = round(value, decimals + 1);
    int exponent = exponentOf(rounded);
    BigDecimal mantissa = rounded.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP);
    return new Numeral(mantissa.toPlainString(), OptionalInt.of(exponent));
  }

  private static Numeral general(BigDecimal value, int plainDigits) {
    int exponent = exponentOf(value);
    return exponent >= LEAST_PLAIN_EXPONENT && exponent < plainDigits
        ? plain(value.stripTrailingZeros())
        : scientific(value);
  }

  private static BigDecimal round(BigDecimal value, int digits) {
    return value.round(new MathContext(digits, RoundingMode.HALF_UP));
  }

  private static int exponentOf(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  /** As programs read it: -2.5e-7. */
  String ascii() {
    return exponent.isEmpty() ? mantissa : mantissa + "e" + exponent.getAsInt();
  }

  String latex() {
    String power = exponent.isEmpty() ? "" : "\\times10^{" + exponent.getAsInt() + "}";
    return "$" + mantissa + power + "$";
  }

  /** As an axis shows it: −2.5×10⁻⁷, or just 10⁻⁷. */
  String typeset() {
    String digits = mantissa.replace('-', '−');
    if (exponent.isEmpty()) {
      return digits;
    }
    StringBuilder text = new StringBuilder(digits.equals("1") ? "10" : digits + "×10");
    Integer.toString(exponent.getAsInt())
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
