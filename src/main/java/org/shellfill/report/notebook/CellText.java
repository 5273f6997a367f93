package org.shellfill.report.notebook;

import static java.util.stream.Collectors.joining;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Text for Markdown cells. MathJax reads the page after Markdown has removed its backslashes, so
 * they protect nothing here; but it takes no delimiter that stands alone in an element.
 */
final class CellText {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]|$~#@&<>]|:(?=//)|(?<=www)\\.|^[-+]|(?<=^\\d{1,9})[.)]");
  private static final Pattern BACKSLASHED = Pattern.compile("\\\\\\p{Punct}");
  private static final Pattern BLANKS = Pattern.compile("[ \\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");
  private static final Pattern EMPTY_LINE = Pattern.compile("\\n\\s*\\n");

  private CellText() {}

  static String line(String text) {
    return MARKUP.matcher(BLANKS.matcher(text).replaceAll(" ").strip()).replaceAll(CellText::inert);
  }

  static String paragraphs(String text) {
    return EMPTY_LINE.splitAsStream(text).map(CellText::line).collect(joining("\n\n"));
  }

  /** One of our Markdown files, with its escapes made proof against MathJax. */
  static String fromMarkdown(String markdown) {
    return BACKSLASHED.matcher(markdown).replaceAll(CellText::inert);
  }

  /** The fence is longer than any run of backticks inside it. */
  static String codeBlock(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "\n" + text + "\n" + fence;
  }

  private static String inert(MatchResult found) {
    char symbol = found.group().charAt(found.group().length() - 1);
    String entity = "&#" + (int) symbol + ";";
    return symbol == '$' || symbol == '\\' ? "<span>" + entity + "</span>" : entity;
  }
}
