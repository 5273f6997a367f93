package org.shellfill.harness.run;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;

/** Writes bare CSV, and for a figure a placeholder, after which it calls a hook. */
record PlainWriter(Runnable afterFigure) implements ResultWriter {
  PlainWriter() {
    this(() -> {});
  }

  @Override
  public void table(Table table, Path folder) throws IOException {
    String header = table.columns().stream().map(Column::name).collect(joining(","));
    Stream<String> rows =
        table.rows().stream().map(row -> row.stream().map(PlainWriter::text).collect(joining(",")));
    Files.write(
        folder.resolve(table.name() + ".csv"), Stream.concat(Stream.of(header), rows).toList());
  }

  @Override
  public void figure(Figure figure, Path folder) throws IOException {
    Files.writeString(folder.resolve(figure.name() + ".png"), "picture");
    afterFigure.run();
  }

  @Override
  public void overview(List<Manifest> manifests, Path out, Path folder) throws IOException {
    Files.write(folder.resolve("index.html"), manifests.stream().map(Manifest::name).toList());
  }

  private static String text(Cell cell) {
    return cell instanceof Cell.Text text ? text.value() : "" + cell.number().orElseThrow();
  }
}
