package org.shellfill.harness.data;

/** How people see a column's real numbers. CSV files keep full precision whatever the format. */
public sealed interface Format {
  /** The default: at most six significant digits. */
  Format GENERAL = new Significant(6);

  /** Always this many decimals, as 0.250. */
  record Fixed(int decimals) implements Format {
    public Fixed {
      requireDigits(decimals, 0);
    }
  }

  /** A mantissa with this many decimals and a power of ten, as 2.50e-7. */
  record Scientific(int decimals) implements Format {
    public Scientific {
      requireDigits(decimals, 0);
    }
  }

  /** At most this many digits, with a power of ten only for very small and very large numbers. */
  record Significant(int digits) implements Format {
    public Significant {
      requireDigits(digits, 1);
    }
  }

  private static void requireDigits(int digits, int least) {
    if (digits < least || digits > 17) {
      throw new IllegalArgumentException("Digits must be from " + least + " to 17, not " + digits);
    }
  }
}
