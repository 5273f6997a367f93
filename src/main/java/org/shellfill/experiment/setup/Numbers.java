package org.shellfill.experiment.setup;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Values to sweep over, written as 40, [3, 5], "0..179" or "0..90 step 0.5". Repeats count once.
 */
public record Numbers(List<Double> values) {

  private static final int MOST_VALUES = 100_000;
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER + "(?:\\s+step\\s+" + NUMBER + ")?");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Numbers {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("at least one value is needed");
    }
    values = values.stream().distinct().toList();
  }

  @JsonCreator
  public static Numbers of(double value) {
    return new Numbers(List.of(value));
  }

  /** Reads a number or a range. A range counts in decimal, so that 0.1 steps reach 0.3. */
  @JsonCreator
  public static Numbers parse(String text) {
    if (text.strip().matches(NUMBER)) {
      return of(Double.parseDouble(text));
    }
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a range; write it like 8..12 or 0..90 step 0.5");
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal span = new BigDecimal(range.group(2)).subtract(first);
    BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (span.signum() < 0 || step.signum() <= 0) {
      throw new IllegalArgumentException("the range '" + text + "' must run upwards");
    }
    BigDecimal steps = span.divide(step, 0, RoundingMode.DOWN);
    if (steps.doubleValue() >= MOST_VALUES) {
      throw new IllegalArgumentException("a range has at most " + MOST_VALUES + " values");
    }
    return new Numbers(
        IntStream.rangeClosed(0, steps.intValueExact())
            .mapToObj(count -> first.add(step.multiply(BigDecimal.valueOf(count))).doubleValue())
            .toList());
  }

  /** The values, which must all be whole. */
  public List<Integer> wholes() {
    return values.stream().map(Numbers::whole).toList();
  }

  /** A number as people write it: 10, not 10.0. */
  public static String show(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 6 ? decimal.toString() : decimal.toPlainString();
  }

  private static int whole(double value) {
    if (value != (int) value) {
      throw new IllegalArgumentException("expected whole numbers, but found " + show(value));
    }
    return (int) value;
  }
}
