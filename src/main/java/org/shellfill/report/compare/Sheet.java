package org.shellfill.report.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file, read back. */
record Sheet(List<String> columns, List<List<String>> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** A computed angle still names the same row if its last digits differ. */
  private static final MathContext KEY_DIGITS = new MathContext(11);

  /** A row's identifying cells, and its place among the rows that share them. */
  record Key(List<String> cells, int occurrence) {}

  /** Reads a file; the message of an exception says what is wrong with it. */
  static Sheet read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " is missing");
    }
    String text;
    List<List<String>> lines;
    try {
      text = Files.readString(file);
      lines = CSVParser.parse(text, CSVFormat.RFC4180).stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IOException(file + " is damaged: it cannot be read as CSV", e);
    }
    if (!text.endsWith("\n") || lines.stream().map(List::size).distinct().count() != 1) {
      throw new IOException(file + " is damaged: a row is cut short");
    }
    return new Sheet(lines.get(0), lines.subList(1, lines.size()));
  }

  static OptionalDouble number(String cell) {
    double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Just these columns, in this order. */
  Sheet only(List<String> wanted) {
    List<Integer> places = wanted.stream().map(columns::indexOf).toList();
    return new Sheet(
        wanted, rows.stream().map(row -> places.stream().map(row::get).toList()).toList());
  }

  /** How many leading columns tell the rows apart; the last is always left to be compared. */
  int keyWidth() {
    int width = Math.min(1, columns.size() - 1);
    while (width < columns.size() - 1
        && byKey(width).keySet().stream().anyMatch(key -> key.occurrence() > 1)) {
      width++;
    }
    return width;
  }

  /** The rows by their leading cells; with a width of 0, by position. */
  Map<Key, List<String>> byKey(int width) {
    Map<List<String>, Integer> seen = new HashMap<>();
    Map<Key, List<String>> keyed = new LinkedHashMap<>();
    for (List<String> row : rows) {
      List<String> cells = row.subList(0, width).stream().map(Sheet::rounded).toList();
      keyed.put(new Key(cells, seen.merge(cells, 1, Integer::sum)), row);
    }
    return keyed;
  }

  private static String rounded(String cell) {
    OptionalDouble value = number(cell);
    return value.isEmpty()
        ? cell
        : BigDecimal.valueOf(value.getAsDouble()).round(KEY_DIGITS).stripTrailingZeros().toString();
  }
}
