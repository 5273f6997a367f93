package org.shellfill.harness.data;

import java.util.Optional;

/**
 * A table's column.
 *
 * @param name the CSV header, by which selections and series refer to the column
 * @param heading what people see above it
 * @param group a heading shared with the neighbouring columns that have the same one
 * @param format how people see its real numbers
 */
public record Column(String name, Heading heading, Optional<Heading> group, Format format) {
  /**
   * A heading as plain text and, optionally, as LaTeX.
   *
   * @param latex copied into documents unescaped, so it must never hold a user's text
   */
  public record Heading(String text, Optional<String> latex) {}

  public Column {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A column needs a name");
    }
  }

  /** A column that is headed by its name. */
  public static Column named(String name) {
    return new Column(name, new Heading(name, Optional.empty()), Optional.empty(), Format.GENERAL);
  }

  public Column headed(String text) {
    return new Column(name, new Heading(text, Optional.empty()), group, format);
  }

  public Column headed(String text, String trustedLatex) {
    return new Column(name, new Heading(text, Optional.of(trustedLatex)), group, format);
  }

  /** Puts the column under a heading that spans it and its like neighbours. */
  public Column under(String text) {
    return new Column(name, heading, Optional.of(new Heading(text, Optional.empty())), format);
  }

  public Column under(String text, String trustedLatex) {
    Heading shared = new Heading(text, Optional.of(trustedLatex));
    return new Column(name, heading, Optional.of(shared), format);
  }

  public Column fixed(int decimals) {
    return new Column(name, heading, group, new Format.Fixed(decimals));
  }

  public Column scientific(int decimals) {
    return new Column(name, heading, group, new Format.Scientific(decimals));
  }

  public Column significant(int digits) {
    return new Column(name, heading, group, new Format.Significant(digits));
  }
}
