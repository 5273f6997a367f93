package org.shellfill.report.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.run.Manifest;
import org.shellfill.harness.run.Manifest.Item;
import org.shellfill.harness.run.ResultFolder;

/** Pairs the experiments, claims and tables of two result folders. */
record FolderComparison(ResultFolder a, ResultFolder b, Tolerance tolerance, Report report) {
  private static final List<String> LEDGER_COLUMNS = List.of("experiment", "id", "verdict");
  private static final String ABSENT = "absent";

  Comparison compare() {
    List<List<String>> ledgerA = inspect(a);
    List<List<String>> ledgerB = inspect(b);
    for (String name : union(a.finished(), b.finished(), Manifest::name)) {
      Optional<Manifest> inA = a.experiment(name);
      Optional<Manifest> inB = b.experiment(name);
      if (inA.isPresent() && inB.isPresent()) {
        boolean same = compareParameters(inA.get(), inB.get());
        compareVerdicts(verdicts(a, ledgerA, inA.get()), verdicts(b, ledgerB, inB.get()), same);
        compareTables(inA.get(), inB.get(), same);
      } else {
        report.note(name + ": only in " + (inA.isPresent() ? "A" : "B"));
      }
    }
    return report.finish();
  }

  /** Reports what is wrong with a folder in itself, and gives the rows of its ledger. */
  private List<List<String>> inspect(ResultFolder folder) {
    folder.damaged().forEach(file -> report.difference(file + " is damaged or in another format"));
    folder
        .failed()
        .forEach(name -> report.difference(name + " could not finish in " + folder.path()));
    try {
      Sheet ledger = Sheet.read(folder.ledger());
      if (!ledger.columns().containsAll(LEDGER_COLUMNS)) {
        throw new IOException(folder.ledger() + " is damaged: it lacks columns");
      }
      List<List<String>> rows = ledger.only(LEDGER_COLUMNS).rows();
      rows.stream()
          .map(row -> unguarded(row.get(0)))
          .distinct()
          .filter(name -> folder.experiment(name).isEmpty() && !folder.failed().contains(name))
          .forEach(
              name ->
                  report.difference(
                      folder.ledger() + " lists " + name + ", whose results are missing"));
      return rows;
    } catch (IOException e) {
      report.difference(String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private static String unguarded(String cell) {
    return cell.replaceFirst("^'(?=\\s*[-=+@].)", "");
  }

  private Map<String, String> verdicts(
      ResultFolder folder, List<List<String>> ledger, Manifest manifest) {
    Map<String, String> verdicts = new LinkedHashMap<>();
    ledger.stream()
        .filter(row -> unguarded(row.get(0)).equals(manifest.name()))
        .forEach(row -> verdicts.put(unguarded(row.get(1)), row.get(2)));
    if (!folder.failed().contains(manifest.name())
        && !manifest.claims().stream().map(Claim::id).allMatch(verdicts::containsKey)) {
      report.difference(folder.ledger() + " lacks claims of " + manifest.name());
    }
    return verdicts;
  }

  private boolean compareParameters(Manifest inA, Manifest inB) {
    List<String> changed =
        union(
                List.copyOf(inA.parameters().properties()),
                List.copyOf(inB.parameters().properties()),
                Map.Entry::getKey)
            .stream()
            .filter(key -> !Objects.equals(inA.parameters().get(key), inB.parameters().get(key)))
            .toList();
    if (!changed.isEmpty()) {
      report.note(inA.name() + ": the runs' parameters differ in " + String.join(", ", changed));
    }
    return changed.isEmpty();
  }

  private void compareVerdicts(Map<String, String> inA, Map<String, String> inB, boolean same) {
    int unjudged = 0;
    for (String id : union(List.copyOf(inA.keySet()), List.copyOf(inB.keySet()), key -> key)) {
      String was = inA.getOrDefault(id, ABSENT);
      String is = inB.getOrDefault(id, ABSENT);
      if (was.equals(is)) {
        continue;
      }
      List<String> both = List.of(was, is);
      boolean oneSided = both.contains(ABSENT) || both.contains(Verdict.SKIPPED.toString());
      if (oneSided && !same && !both.contains(Verdict.FAILED.toString())) {
        unjudged++;
      } else {
        report.difference("claim %s: %s in A, %s in B".formatted(id, was, is));
      }
    }
    if (unjudged > 0) {
      report.note("  claims that only one side judged: " + unjudged);
    }
  }

  private void compareTables(Manifest inA, Manifest inB, boolean same) {
    for (String name : union(inA.tables(), inB.tables(), Item::name)) {
      String file = inA.name() + "/" + name + ".csv";
      Optional<Item> tableA = table(inA, name);
      Optional<Item> tableB = table(inB, name);
      Optional<Sheet> sheetA = tableA.flatMap(table -> read(a.path().resolve(file), table));
      Optional<Sheet> sheetB = tableB.flatMap(table -> read(b.path().resolve(file), table));
      if (tableA.isEmpty() || tableB.isEmpty()) {
        report.gap(file + ": only in " + (tableA.isPresent() ? "A" : "B"), same);
      } else if (sheetA.isPresent() && sheetB.isPresent()) {
        new TableComparison(sheetA.get(), sheetB.get(), tolerance, same).addTo(report, file);
      }
    }
  }

  private static Optional<Item> table(Manifest manifest, String name) {
    return manifest.tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  private Optional<Sheet> read(Path file, Item table) {
    try {
      Sheet sheet = Sheet.read(file);
      if (table.shape() != null && table.shape().rows() != sheet.rows().size()) {
        report.difference(
            "%s is damaged: it has %s rows, not %s"
                .formatted(file, sheet.rows().size(), table.shape().rows()));
      }
      return Optional.of(sheet);
    } catch (IOException e) {
      report.difference(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static <T> List<String> union(List<T> first, List<T> second, Function<T, String> name) {
    return Stream.concat(first.stream(), second.stream()).map(name).distinct().toList();
  }
}
