package org.shellfill.harness.data;

import java.util.OptionalDouble;

/** One value in a table. No cell holds NaN or an infinity. */
public sealed interface Cell {
  /** No value: blank in a table, a gap in a line. */
  static Cell empty() {
    return new Empty();
  }

  static Cell text(String value) {
    return new Text(value);
  }

  static Cell integer(long value) {
    return new Whole(value);
  }

  /** The value, or the empty cell if it is not finite. */
  static Cell real(double value) {
    return Double.isFinite(value) ? new Real(value) : empty();
  }

  /** The value of a whole or real cell. */
  default OptionalDouble number() {
    return OptionalDouble.empty();
  }

  /** Plain text, which no writer reads as markup. */
  record Text(String value) implements Cell {}

  /** A whole number. */
  record Whole(long value) implements Cell {
    @Override
    public OptionalDouble number() {
      return OptionalDouble.of((double) value);
    }
  }

  /** A finite real number; the two zeros are one value. */
  record Real(double value) implements Cell {
    public Real {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("A real cell must be finite, not " + value);
      }
      value = value == 0 ? 0 : value;
    }

    @Override
    public OptionalDouble number() {
      return OptionalDouble.of(value);
    }
  }

  /** The absence of a value. */
  record Empty() implements Cell {}
}
