package org.shellfill.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;
import org.shellfill.report.TableLayout.Line;
import org.shellfill.report.TableLayout.Span;

/** A table as a LaTeX fragment: floats that shrink, if they must, to fit the page. */
final class LatexTable {
  private static final int ROWS_A_PAGE = 60;
  private static final int LONGEST_UNWRAPPED_TEXT = 45;

  private static final String FLOAT =
      """
      \\begin{table}[htbp]
      \\centering\\small\\setlength{\\tabcolsep}{4pt}
      %s
      \\smallskip
      \\resizebox*{!}{\\ifdim\\totalheight>.8\\textheight.8\\textheight\\else\\totalheight\\fi}{%%
      \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%
      \\begin{tabular}{%s}
      \\toprule
      %s\\midrule
      %s\\bottomrule
      \\end{tabular}}}
      \\end{table}
      """;

  private LatexTable() {}

  static String render(Table table) {
    StringBuilder latex = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}.\n");
    int size = table.rows().size();
    int pages = Math.max(1, (size + ROWS_A_PAGE - 1) / ROWS_A_PAGE);
    for (int page = 0; page < pages; page++) {
      var rows = table.rows().subList(page * size / pages, (page + 1) * size / pages);
      TableLayout layout = new TableLayout(table, rows);
      String caption = page == 0 ? caption(table) : "Table~\\thetable, continued.\\par";
      latex.append(FLOAT.formatted(caption, alignment(layout), head(layout), body(layout)));
      if (pages > 1) {
        latex.append("\\clearpage\n");
      }
    }
    return latex.toString();
  }

  private static String caption(Table table) {
    String title = LatexText.escape(table.title());
    String stop = title.matches(".*[.?!]") ? " " : ". ";
    String rest = table.caption().map(text -> stop + LatexText.escape(text)).orElse("");
    return "\\caption[{%s}]{%s%s}\\label{tab:%s}".formatted(title, title, rest, table.name());
  }

  private static String alignment(TableLayout layout) {
    return IntStream.range(0, layout.table().columns().size())
        .mapToObj(column -> alignment(layout, column))
        .collect(joining());
  }

  private static String alignment(TableLayout layout, int column) {
    boolean prose =
        layout.table().rows().stream()
            .map(row -> row.get(column))
            .anyMatch(
                cell ->
                    cell instanceof Cell.Text text
                        && text.value().length() > LONGEST_UNWRAPPED_TEXT);
    if (prose) {
      return "p{20em}";
    }
    return layout.isNumeric(column) ? "r" : "l";
  }

  private static String head(TableLayout layout) {
    StringBuilder head = new StringBuilder();
    List<Span> spans = layout.spans();
    if (!spans.isEmpty()) {
      head.append(row(spans.stream().map(LatexTable::spanningCell).toList()));
      spans.stream()
          .filter(span -> span.heading().isPresent())
          .forEach(
              span ->
                  head.append("\\cmidrule(lr){" + (span.first() + 1) + "-" + span.end() + "}\n"));
    }
    List<Column> columns = layout.table().columns();
    return head + row(columns.stream().map(column -> heading(column.heading())).toList());
  }

  private static String spanningCell(Span span) {
    String heading = span.heading().map(LatexTable::heading).orElse("");
    return "\\multicolumn{" + (span.end() - span.first()) + "}{c}{" + heading + "}";
  }

  private static String heading(Column.Heading heading) {
    return heading.latex().orElseGet(() -> LatexText.escape(heading.text()));
  }

  private static String body(TableLayout layout) {
    StringBuilder body = new StringBuilder();
    for (Line line : layout.lines(LatexText::escape, Numeral::latex)) {
      body.append(line.ruled() ? "\\midrule\n" : "").append(row(line.cells()));
    }
    return body.toString();
  }

  /** The braces keep a leading [ or * from being read as an option of the rule or break above. */
  private static String row(List<String> cells) {
    String row = String.join(" & ", cells) + " \\\\\n";
    return "[*".indexOf(row.stripLeading().charAt(0)) < 0 ? row : "{}" + row;
  }
}
