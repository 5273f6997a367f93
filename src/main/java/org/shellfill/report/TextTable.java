package org.shellfill.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.harness.data.Table;
import org.shellfill.report.TableLayout.Line;
import org.shellfill.report.TableLayout.Span;

/** A table as aligned plain text. */
final class TextTable {
  private static final String GAP = "  ";

  private TextTable() {}

  static String render(Table table) {
    TableLayout layout = new TableLayout(table);
    List<String> headings =
        table.columns().stream().map(column -> PlainText.oneLine(column.heading().text())).toList();
    List<Line> lines = layout.lines(PlainText::oneLine, Numeral::ascii);
    int[] widths = TableLayout.widths(headings, lines);
    List<Span> spans = layout.spans();
    for (Span span : spans) {
      widths[span.first()] += Math.max(0, PlainText.width(heading(span)) - width(span, widths));
    }

    List<String> text = new ArrayList<>();
    if (!spans.isEmpty()) {
      text.add(spans.stream().map(span -> centred(span, widths)).collect(joining(GAP)));
    }
    text.add(String.join(GAP, layout.aligned(headings, widths)));
    text.add(Arrays.stream(widths).mapToObj("-"::repeat).collect(joining(GAP)));
    for (Line line : lines) {
      if (line.ruled()) {
        text.add("");
      }
      text.add(String.join(GAP, layout.aligned(line.cells(), widths)));
    }
    return text.stream().map(line -> line.stripTrailing() + "\n").collect(joining());
  }

  private static String centred(Span span, int[] widths) {
    int spare = width(span, widths) - PlainText.width(heading(span));
    return " ".repeat(spare / 2) + heading(span) + " ".repeat(spare - spare / 2);
  }

  private static String heading(Span span) {
    return span.heading().map(heading -> PlainText.oneLine(heading.text())).orElse("");
  }

  private static int width(Span span, int[] widths) {
    int gaps = GAP.length() * (span.end() - span.first() - 1);
    return Arrays.stream(widths, span.first(), span.end()).sum() + gaps;
  }
}
