package org.shellfill.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;
import org.shellfill.report.TableLayout.Line;

/** A table in GitHub's flavour of Markdown, aligned so that the source reads well too. */
final class MarkdownTable {
  /** Inline markup, mathematics, and what would start a bare link. */
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|$~#@]|:(?=//)|(?<=www)\\.");

  /** What would turn a paragraph into a list or a rule. */
  private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)([-+.)])");

  private static final int LEAST_WIDTH = 3;

  private MarkdownTable() {}

  static String render(Table table) {
    TableLayout layout = new TableLayout(table);
    List<String> headings = table.columns().stream().map(MarkdownTable::heading).toList();
    List<Line> lines = layout.lines(MarkdownTable::escape, Numeral::ascii);
    int[] widths =
        IntStream.of(TableLayout.widths(headings, lines))
            .map(width -> Math.max(width, LEAST_WIDTH))
            .toArray();
    List<String> rule =
        IntStream.range(0, widths.length)
            .mapToObj(
                column -> "-".repeat(widths[column] - 1) + (layout.isNumeric(column) ? ":" : "-"))
            .toList();

    StringBuilder markdown = new StringBuilder("### " + escape(table.title()) + "\n\n");
    markdown.append(row(layout.aligned(headings, widths))).append(row(rule));
    lines.forEach(line -> markdown.append(row(layout.aligned(line.cells(), widths))));
    table.caption().ifPresent(text -> markdown.append('\n').append(paragraph(text)).append('\n'));
    return markdown.toString();
  }

  /** Markdown has no spanning cells, so each column repeats its group's heading. */
  private static String heading(Column column) {
    return escape(
        column.group().map(group -> group.text() + " ").orElse("") + column.heading().text());
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String paragraph(String text) {
    return BLOCK_START.matcher(escape(text)).replaceFirst("$1\\\\$2");
  }

  static String escape(String text) {
    return MARKUP
        .matcher(PlainText.oneLine(text))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
