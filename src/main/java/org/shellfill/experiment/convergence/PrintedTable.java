package org.shellfill.experiment.convergence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.theory.Norm;

/** The rates printed in HHS 2018, Table 1, for any study that has the same set-up as a row. */
final class PrintedTable {

  static final List<Integer> LEVELS = List.of(9, 11, 13, 15, 17);

  private static final int RADIUS = 3;
  private static final double ANGLE_OF_EXAMPLE_1 = 20;
  private static final List<CSVRecord> ROWS = read();

  private PrintedTable() {}

  static boolean has(Study study) {
    return rate(study, Norm.L1, LEVELS.get(0)).isPresent();
  }

  static OptionalDouble rate(Study study, Norm norm, int level) {
    return ROWS.stream()
        .filter(row -> LEVELS.contains(level) && describes(row, study))
        .filter(row -> row.get("p").equals(Outcome.p(norm)))
        .mapToDouble(row -> number(row, "R" + level))
        .findFirst();
  }

  private static boolean describes(CSVRecord row, Study study) {
    boolean constantGuide = row.get("example").equals("1");
    MethodName method = constantGuide ? MethodName.COHERENCE_TRANSPORT : MethodName.GUIDEFILL;
    return study.equals(
        new Study(
            NamedMethod.of(method),
            RADIUS,
            number(row, "mu"),
            constantGuide ? Double.valueOf(ANGLE_OF_EXAMPLE_1) : null,
            number(row, "s"),
            number(row, "s_prime"),
            study.convention()));
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<CSVRecord> read() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (InputStream in = PrintedTable.class.getResourceAsStream("table1.csv");
        CSVParser parser = CSVParser.parse(Objects.requireNonNull(in), UTF_8, format)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
