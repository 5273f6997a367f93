package org.shellfill.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;

/**
 * Writes tables and figures to files, creating folders as needed. Each file appears whole or not at
 * all, and any number of threads may write at once.
 */
public final class ArtifactWriter {
  static {
    // AWT reads this once, when it loads. A program that uses us as a library keeps its own choice.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private ArtifactWriter() {}

  /**
   * Writes NAME.csv and, for a displayed table, NAME.md and NAME.tex.
   *
   * @return the names of the files written
   */
  public static List<String> write(Table table, Path folder) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(table.name() + ".csv", CsvTable.render(table).getBytes(UTF_8));
    if (table.isDisplayed()) {
      files.put(table.name() + ".md", MarkdownTable.render(table).getBytes(UTF_8));
      files.put(table.name() + ".tex", LatexTable.render(table).getBytes(UTF_8));
    }
    return writeAll(files, folder);
  }

  /**
   * Writes NAME.png and NAME.svg. The tables behind the figure are not written.
   *
   * @return the names of the files written
   * @throws MissingFontsException if Java cannot draw text here, in which case nothing is written
   */
  public static List<String> write(Figure figure, Path folder) throws IOException {
    MissingFontsException.check(() -> Lettering.LABEL.width("0"));
    FigureLayout layout = new FigureLayout(figure);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(figure.name() + ".png", Rasters.png(Rasters.draw(layout)));
    files.put(figure.name() + ".svg", SvgFigure.render(layout).getBytes(UTF_8));
    return writeAll(files, folder);
  }

  /** Writes the table as CSV to this file, whatever the table's name. */
  public static void writeCsv(Table table, Path file) throws IOException {
    replace(file.toAbsolutePath(), CsvTable.render(table).getBytes(UTF_8));
  }

  /** The table's headings and rows, aligned for a terminal; every line ends in a line feed. */
  public static String plainText(Table table) {
    return TextTable.render(table);
  }

  private static List<String> writeAll(Map<String, byte[]> files, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      replace(folder.toAbsolutePath().resolve(file.getKey()), file.getValue());
    }
    return List.copyOf(files.keySet());
  }

  /** Writes a file, given by its absolute path, whole or not at all. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose files only their owner can read.
    Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
    try {
      Files.write(partial, content, CREATE_NEW);
      Files.move(partial, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
