package org.shellfill.report.notebook;

import static java.util.stream.Collectors.joining;
import static org.shellfill.report.notebook.CellText.line;
import static org.shellfill.report.notebook.CellText.paragraphs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Claim;
import org.shellfill.harness.run.Manifest;
import org.shellfill.harness.run.Manifest.Item;

/** What one experiment's notebook says, and in which order. */
final class ExperimentNotebook {
  private static final String SET_UP =
      """
      from pathlib import Path

      import matplotlib.pyplot as plt
      import pandas as pd
      from IPython.display import Image

      RESULTS = Path(%s)
      """;

  private static final String LOAD =
      """
      def load(name, text=()):
          \"""Reads a table exactly. Text stays text, less the apostrophe that guards spreadsheets.\"""
          table = pd.read_csv(RESULTS / f"{name}.csv", dtype=dict.fromkeys(text, str), keep_default_na=False,
                              na_values=[""], skip_blank_lines=False, float_precision="round_trip")
          guard = r"(?s)^'(?=\\s*[-=+@].|[\\t\\r])"
          table.columns = table.columns.str.replace(guard, "", regex=True)
          for column in text:
              table[column] = table[column].fillna("").str.replace(guard, "", regex=True)
          return table


      def numbers(rows):
          \"""The rows as numbers, with NaN for words such as "exact".\"""
          return rows.apply(pd.to_numeric, errors="coerce")


      def select(name, where):
          \"""The rows of a table that have the given value in each of the given columns.\"""
          rows = tables[name]
          for column, value in where.items():
              cells = rows[column] if isinstance(value, str) else pd.to_numeric(rows[column], errors="coerce")
              rows = rows[cells.isna() if value is None else cells == value]
          return rows


      tables = {
      %s}
      """;

  private final Notebook notebook = new Notebook();
  private final Manifest manifest;
  private final Path folder;

  private ExperimentNotebook(Manifest manifest, Path folder) {
    this.manifest = manifest;
    this.folder = folder;
  }

  /** The notebook for the experiment in {@code folder}, which its code finds at {@code link}. */
  static byte[] of(Manifest manifest, Path folder, String link) throws IOException {
    ExperimentNotebook parts = new ExperimentNotebook(manifest, folder);
    parts.introduction();
    parts.claims();
    parts.notebook.code(SET_UP.formatted(Python.string(link)));
    parts.figures();
    parts.displayedTables();
    parts.data();
    parts.mainFigure();
    return parts.notebook.toBytes();
  }

  private void introduction() {
    String run =
        "Run with the %s profile on the %s back end, in %s precision, at commit %s. To repeat it:"
            .formatted(
                manifest.profile(), manifest.backend(), manifest.precision(), manifest.commit());
    markdown(
        "# " + line(manifest.title()),
        line(manifest.source()),
        paragraphs(manifest.question()),
        line(run),
        CellText.codeBlock(manifest.command()));
  }

  private void claims() {
    if (!manifest.claims().isEmpty()) {
      markdown(
          "## Claims",
          "| Claim | Source | Predicted | Measured | Tolerance | Verdict | Note |\n"
              + "|---|---|---|---|---|---|---|\n"
              + manifest.claims().stream().map(ExperimentNotebook::row).collect(joining("\n")));
    }
  }

  private static String row(Claim claim) {
    return Stream.of(
            claim.statement(),
            claim.source(),
            claim.predicted(),
            claim.measured(),
            claim.tolerance(),
            claim.verdict().toString(),
            claim.note())
        .map(CellText::line)
        .collect(joining(" | ", "| ", " |"));
  }

  private void figures() throws IOException {
    String section = "## Figures";
    for (Item figure : manifest.figures()) {
      Optional<String> png = file(figure, ".png");
      String absence = png.isPresent() ? "" : "This figure could not be drawn in that run.";
      markdown(section, "### " + line(figure.title()), paragraphs(figure.caption()), absence);
      section = "";
      if (png.isPresent()) {
        notebook.codeShowing(
            "Image(RESULTS / %s)".formatted(Python.string(png.get())),
            Files.readAllBytes(existing(png.get())),
            png.get());
      }
    }
  }

  private void displayedTables() throws IOException {
    String section = "## Tables";
    for (Item table : manifest.tables()) {
      Optional<String> file = file(table, ".md");
      if (file.isPresent()) {
        markdown(section, CellText.fromMarkdown(Files.readString(existing(file.get()))));
        section = "";
      }
    }
  }

  private void data() {
    if (manifest.tables().isEmpty()) {
      return;
    }
    StringBuilder entries = new StringBuilder();
    for (Item table : manifest.tables()) {
      existing(table.name() + ".csv");
      if (table.shape() == null) {
        throw new BadInputException(folder + " does not describe its tables; run it again");
      }
      List<String> text = table.shape().textColumns();
      String name = Python.string(table.name());
      String types = text.isEmpty() ? "" : ", text=" + Python.strings(text);
      entries.append("    " + name + ": load(" + name + types + "),\n");
    }
    markdown("## Data", "Every table at full precision, with one observation a row.");
    String first = Python.string(manifest.tables().get(0).name());
    notebook.code(LOAD.formatted(entries) + "tables[" + first + "]");
  }

  private void mainFigure() {
    for (Item figure : manifest.figures()) {
      if (figure.drawing() != null) {
        markdown(
            "## The main figure, redrawn", "Run the cells above first, then carry on from here.");
        notebook.code(
            "plt.rc(\"lines\", linewidth=1.2, markersize=3.5)\n\n\n"
                + FigureScript.of(figure.drawing(), figure.title()));
      }
    }
  }

  private void markdown(String... blocks) {
    notebook.markdown(Stream.of(blocks).filter(block -> !block.isEmpty()).collect(joining("\n\n")));
  }

  private static Optional<String> file(Item item, String extension) {
    return item.files().stream().filter(name -> name.endsWith(extension)).findFirst();
  }

  private Path existing(String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + " is missing; run the experiment again");
    }
    return file;
  }
}
