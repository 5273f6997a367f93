package org.shellfill.report;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Table;

/** A table as CSV at full precision. */
final class CsvTable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[-=+@].|[\t\r]", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("[-+](\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private CsvTable() {}

  static String render(Table table) throws IOException {
    StringBuilder csv = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(csv, FORMAT)) {
      printer.printRecord(table.columns().stream().map(column -> inert(column.name())).toList());
      for (var row : table.rows()) {
        printer.printRecord(row.stream().map(CsvTable::field).toList());
      }
    }
    return csv.toString();
  }

  private static String field(Cell cell) {
    if (cell instanceof Cell.Text text) {
      return inert(text.value());
    }
    if (cell instanceof Cell.Whole whole) {
      return Long.toString(whole.value());
    }
    return cell instanceof Cell.Real real ? Numeral.exact(real.value()).ascii() : "";
  }

  /**
   * Spreadsheets evaluate even a quoted field that starts like a formula; an apostrophe stops it.
   */
  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
