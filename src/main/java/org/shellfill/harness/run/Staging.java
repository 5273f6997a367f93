package org.shellfill.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.run.Manifest.Item;
import org.shellfill.harness.run.Manifest.Shape;

/**
 * An experiment's folder while it is being built. Each table and figure is written apart first,
 * which shows what its files are and keeps out those of a figure that failed half way.
 */
record Staging(Path folder, FolderSwap swap, ResultWriter writer) {
  /** Writes the tables, with any that only a figure mentions: no figure goes without its data. */
  List<Item> tables(Findings findings) throws IOException {
    Stream<Table> drawn = findings.figures().stream().flatMap(figure -> figure.tables().stream());
    List<Item> items = new ArrayList<>();
    for (Table table : Stream.concat(findings.tables().stream(), drawn).distinct().toList()) {
      Path apart = swap.scratch("item");
      writer.table(table, apart);
      String caption = table.caption().orElse("");
      items.add(new Item(table.name(), table.title(), caption, take(apart), shape(table), null));
    }
    return items;
  }

  List<Item> figures(Findings findings, Consumer<String> warn) throws IOException {
    List<Item> items = new ArrayList<>();
    for (Figure figure : findings.figures()) {
      Path apart = swap.scratch("item");
      List<String> files = draw(figure, apart, warn) ? take(apart) : List.of();
      boolean mainIsKnown = items.stream().anyMatch(item -> item.drawing() != null);
      Drawing drawing = mainIsKnown ? null : Drawings.of(figure).orElse(null);
      String caption = figure.caption().orElse("");
      items.add(new Item(figure.name(), figure.title(), caption, files, null, drawing));
    }
    return items;
  }

  private static Shape shape(Table table) {
    List<String> textColumns =
        table.columns().stream()
            .map(Column::name)
            .filter(name -> table.all().cells(name).stream().anyMatch(Cell.Text.class::isInstance))
            .toList();
    return new Shape(table.rows().size(), textColumns);
  }

  private boolean draw(Figure figure, Path apart, Consumer<String> warn) {
    try {
      writer.figure(figure, apart);
      return true;
    } catch (IOException | RuntimeException | Error e) {
      // Without fonts or their native library, AWT throws errors of several kinds.
      warn.accept(
          "could not draw the figure '%s', but its data is written: %s"
              .formatted(figure.name(), ExperimentFailure.describe(e)));
      return false;
    }
  }

  private List<String> take(Path apart) throws IOException {
    List<Path> files = Folders.list(apart);
    for (Path file : files) {
      Path target = folder.resolve(Folders.name(file));
      if (Folders.exists(target)) {
        throw new IllegalStateException("Two results are named " + Folders.name(file));
      }
      Files.move(file, target);
    }
    return files.stream().map(Folders::name).toList();
  }
}
