package org.shellfill.report;

import java.util.regex.Pattern;

/** Makes any text fit to be shown on one line. */
final class PlainText {
  /** Controls, line breaks, lone surrogates, and the two code points that XML forbids. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

  private static final Pattern COMBINING_MARK = Pattern.compile("\\p{Mn}");

  private PlainText() {}

  static String oneLine(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }

  /** The columns that the text takes in a terminal, counting each letter as one. */
  static int width(String text) {
    return (int) COMBINING_MARK.matcher(text).replaceAll("").codePoints().count();
  }

  static String pad(String text, int width, boolean alignRight) {
    String padding = " ".repeat(Math.max(0, width - width(text)));
    return alignRight ? padding + text : text + padding;
  }
}
