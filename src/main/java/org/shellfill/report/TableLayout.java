package org.shellfill.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;

/** What the formats for people share: rounding, alignment, spanning headings and row groups. */
record TableLayout(Table table, List<List<Cell>> rows) {
  /** A row's cells in some markup, and whether a rule goes above it. */
  record Line(List<String> cells, boolean ruled) {}

  /** Columns from {@code first} up to but excluding {@code end}, under one heading or none. */
  record Span(int first, int end, Optional<Column.Heading> heading) {}

  TableLayout(Table table) {
    this(table, table.rows());
  }

  List<Line> lines(UnaryOperator<String> escape, Function<Numeral, String> numeral) {
    int keyLength = keyLength();
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int repeated = repeatedCells(row);
      boolean startsGroup = repeated < keyLength;
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        boolean blank = column < repeated && !startsGroup;
        cells.add(blank ? "" : show(row, column, escape, numeral));
      }
      lines.add(new Line(cells, startsGroup && row > 0));
    }
    return lines;
  }

  /** Columns that hold any number are set flush right. */
  boolean isNumeric(int column) {
    return table.rows().stream().anyMatch(row -> row.get(column).number().isPresent());
  }

  /** The upper row of headings; no spans if no column has such a heading. */
  List<Span> spans() {
    List<Column> columns = table.columns();
    List<Span> spans = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= columns.size(); end++) {
      Optional<Column.Heading> heading = columns.get(first).group();
      if (end == columns.size() || !columns.get(end).group().equals(heading)) {
        spans.add(new Span(first, end, heading));
        first = end;
      }
    }
    return spans.stream().anyMatch(span -> span.heading().isPresent()) ? spans : List.of();
  }

  static int[] widths(List<String> headings, List<Line> lines) {
    int[] widths = headings.stream().mapToInt(PlainText::width).toArray();
    for (Line line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], PlainText.width(line.cells().get(column)));
      }
    }
    return widths;
  }

  List<String> aligned(List<String> cells, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(column -> PlainText.pad(cells.get(column), widths[column], isNumeric(column)))
        .toList();
  }

  /** Group columns that never repeat do not count, or there would be a rule above every row. */
  private int keyLength() {
    return IntStream.range(0, rows.size()).map(this::repeatedCells).max().orElse(0);
  }

  private int repeatedCells(int row) {
    int count = 0;
    while (row > 0
        && count < table.groupColumns()
        && rows.get(row).get(count).equals(rows.get(row - 1).get(count))) {
      count++;
    }
    return count;
  }

  private String show(
      int row, int column, UnaryOperator<String> escape, Function<Numeral, String> numeral) {
    Cell cell = rows.get(row).get(column);
    if (cell instanceof Cell.Text text) {
      return escape.apply(text.value());
    }
    if (cell instanceof Cell.Whole whole) {
      return numeral.apply(Numeral.plain(BigDecimal.valueOf(whole.value())));
    }
    return cell instanceof Cell.Real real
        ? numeral.apply(Numeral.of(real.value(), table.columns().get(column).format()))
        : "";
  }
}
