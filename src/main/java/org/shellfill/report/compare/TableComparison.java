package org.shellfill.report.compare;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares two versions of one table, cell by cell. */
final class TableComparison {
  private static final int SHOWN = 3;
  private static final Pattern TIME = Pattern.compile("(.*_)?seconds");

  /** Where a figure puts a guide line or a row of marks may depend on what else was run. */
  private static final String LAYOUT = "drawn_";

  private final Tolerance tolerance;
  private final boolean sameParameters;
  private final List<String> gaps = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private long numbers;

  private record Move(double excess, String description) {}

  TableComparison(Sheet a, Sheet b, Tolerance tolerance, boolean sameParameters) {
    this.tolerance = tolerance;
    this.sameParameters = sameParameters;
    List<String> inA = comparable(a);
    List<String> inB = comparable(b);
    columnsOnlyIn("A", without(inA, inB));
    columnsOnlyIn("B", without(inB, inA));
    List<String> shared = inA.stream().filter(inB::contains).toList();
    if (!shared.isEmpty()) {
      compareRows(a.only(shared), b.only(shared));
    }
  }

  /** Adds one line for the file, and the worst few of its moves. */
  void addTo(Report report, String file) {
    report.count(numbers);
    String agreement = numbers == 0 ? "no numbers in common" : numbers + " numbers agree";
    String outcome =
        moves.isEmpty()
            ? agreement
            : moves.size() + " moved, with " + numbers + " numbers compared";
    String line = file + ": " + outcome + String.join("", gaps);
    if (!moves.isEmpty()) {
      report.difference(line);
    } else if (!gaps.isEmpty()) {
      report.gap(line, sameParameters);
    } else {
      report.note(line);
    }
    moves.stream()
        .sorted(comparingDouble(Move::excess).reversed())
        .limit(SHOWN)
        .forEach(move -> report.note(move.description()));
  }

  private List<String> comparable(Sheet sheet) {
    return sheet.columns().stream()
        .filter(name -> !TIME.matcher(name).matches())
        .filter(name -> sameParameters || !name.startsWith(LAYOUT))
        .toList();
  }

  private void compareRows(Sheet a, Sheet b) {
    int width = keyWidth(a, b);
    Map<Sheet.Key, List<String>> inA = a.byKey(width);
    Map<Sheet.Key, List<String>> inB = b.byKey(width);
    rowsOnlyIn("A", without(inA.keySet(), inB.keySet()).size());
    rowsOnlyIn("B", without(inB.keySet(), inA.keySet()).size());
    for (Map.Entry<Sheet.Key, List<String>> row : inA.entrySet()) {
      List<String> other = inB.getOrDefault(row.getKey(), List.of());
      for (int column = width; column < other.size(); column++) {
        String was = row.getValue().get(column);
        String is = other.get(column);
        numbers += Sheet.number(was).isPresent() ? 1 : 0;
        double excess = excess(was, is);
        if (excess > 1) {
          String place = name(row.getKey(), row.getValue(), a) + ": " + a.columns().get(column);
          moves.add(
              new Move(excess, "  %s is %s in A, %s in B".formatted(place, shown(was), shown(is))));
        }
      }
    }
  }

  /** Equal runs write their rows in one order, which serves if an identifying cell has moved. */
  private int keyWidth(Sheet a, Sheet b) {
    int width = Math.max(a.keyWidth(), b.keyWidth());
    boolean alike = sameParameters && a.rows().size() == b.rows().size();
    return alike && !a.byKey(width).keySet().equals(b.byKey(width).keySet()) ? 0 : width;
  }

  private double excess(String was, String is) {
    OptionalDouble a = Sheet.number(was);
    OptionalDouble b = Sheet.number(is);
    if (a.isPresent() && b.isPresent()) {
      return tolerance.excess(a.getAsDouble(), b.getAsDouble());
    }
    return was.equals(is) ? 0 : Double.POSITIVE_INFINITY;
  }

  private static String name(Sheet.Key key, List<String> row, Sheet sheet) {
    if (key.cells().isEmpty()) {
      return "row " + key.occurrence();
    }
    return IntStream.range(0, key.cells().size())
        .mapToObj(column -> sheet.columns().get(column) + "=" + row.get(column))
        .collect(joining(" "));
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "empty" : cell;
  }

  private void columnsOnlyIn(String side, List<String> columns) {
    if (!columns.isEmpty()) {
      gaps.add("; only " + side + " has " + String.join(", ", columns));
    }
  }

  private void rowsOnlyIn(String side, int rows) {
    if (rows > 0) {
      gaps.add("; " + rows + (rows == 1 ? " row" : " rows") + " only in " + side);
    }
  }

  private static <T> List<T> without(Collection<T> all, Collection<T> others) {
    return all.stream().filter(each -> !others.contains(each)).toList();
  }
}
