package org.shellfill.harness.data;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of a table that pass every filter. The filters are kept, so that another program can
 * make the same selection from the table's CSV file.
 */
public record Selection(Table table, List<Filter> filters) {
  /** Passes rows whose cell in the column equals the value; 3 and 3.0 are equal. */
  public record Filter(String column, Cell value) {
    private boolean passes(Cell cell) {
      return value.number().isPresent() ? value.number().equals(cell.number()) : value.equals(cell);
    }
  }

  public Selection {
    filters = List.copyOf(filters);
    filters.forEach(filter -> table.indexOf(filter.column()));
  }

  public Selection where(String column, String value) {
    return and(new Filter(column, Cell.text(value)));
  }

  public Selection where(String column, double value) {
    return and(new Filter(column, Cell.real(value)));
  }

  /** The selected cells of one column, in the table's order. */
  public List<Cell> cells(String column) {
    Stream<List<Cell>> rows = table.rows().stream();
    for (Filter filter : filters) {
      int filtered = table.indexOf(filter.column());
      rows = rows.filter(row -> filter.passes(row.get(filtered)));
    }
    int wanted = table.indexOf(column);
    return rows.map(row -> row.get(wanted)).toList();
  }

  /** The selected numbers of one column, with NaN for each empty cell; text is an error. */
  public double[] numbers(String column) {
    requireNumbers(column);
    return cells(column).stream().mapToDouble(cell -> cell.number().orElse(Double.NaN)).toArray();
  }

  void requireNumbers(String column) {
    if (cells(column).stream().anyMatch(Cell.Text.class::isInstance)) {
      throw new IllegalArgumentException(
          "Column '" + column + "' of " + table + " holds text, where numbers are needed");
    }
  }

  private Selection and(Filter filter) {
    return new Selection(table, Lists.concat(filters, List.of(filter)));
  }
}
