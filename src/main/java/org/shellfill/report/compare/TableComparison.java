package org.shellfill.report.compare;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Compares two versions of one table, cell by cell. */
record TableComparison(String file, Tolerance tolerance, boolean sameParameters, Report report) {
  private static final int SHOWN = 3;

  private record Move(double excess, String description) {}

  void compare(Sheet a, Sheet b) {
    List<String> inA = untimed(a);
    List<String> inB = untimed(b);
    columnsOnlyIn("A", without(inA, inB));
    columnsOnlyIn("B", without(inB, inA));
    List<String> shared = inA.stream().filter(inB::contains).toList();
    if (shared.isEmpty()) {
      report.note(file + ": no columns to compare");
    } else {
      compareRows(a.only(shared), b.only(shared));
    }
  }

  private static List<String> untimed(Sheet sheet) {
    return sheet.columns().stream().filter(name -> !name.matches("(.*_)?seconds")).toList();
  }

  private void compareRows(Sheet a, Sheet b) {
    int width = keyWidth(a, b);
    Map<Sheet.Key, List<String>> inA = a.byKey(width);
    Map<Sheet.Key, List<String>> inB = b.byKey(width);
    rowsOnlyIn("A", without(inA.keySet(), inB.keySet()).size());
    rowsOnlyIn("B", without(inB.keySet(), inA.keySet()).size());
    List<Move> moves = new ArrayList<>();
    long numbers = 0;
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
    summarise(numbers, moves);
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

  private void summarise(long numbers, List<Move> moves) {
    report.count(numbers);
    if (moves.isEmpty()) {
      report.note(
          file + (numbers == 0 ? ": no numbers in common" : ": " + numbers + " numbers agree"));
      return;
    }
    report.difference(
        "%s: %s moved, with %s numbers compared".formatted(file, moves.size(), numbers));
    moves.stream()
        .sorted(comparingDouble(Move::excess).reversed())
        .limit(SHOWN)
        .forEach(move -> report.note(move.description()));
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
      report.gap(
          "%s: only %s has %s".formatted(file, side, String.join(", ", columns)), sameParameters);
    }
  }

  private void rowsOnlyIn(String side, int rows) {
    if (rows > 0) {
      report.gap(
          "%s: %s %s only in %s".formatted(file, rows, rows == 1 ? "row" : "rows", side),
          sameParameters);
    }
  }

  private static <T> List<T> without(Collection<T> all, Collection<T> others) {
    return all.stream().filter(each -> !others.contains(each)).toList();
  }
}
