package org.shellfill.report.html;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shellfill.harness.run.Manifest;

/**
 * One experiment's part of the report.
 *
 * @param hasEarlierResults whether it failed, while the folder of an earlier run remains
 */
record Section(
    Manifest run, List<Exhibit> figures, List<Exhibit> tables, boolean hasEarlierResults) {

  static Section of(Manifest run, Path out) throws IOException {
    Path folder = out.resolve(run.name());
    return new Section(
        run,
        exhibits(run.figures(), folder),
        exhibits(run.tables(), folder),
        run.failure() != null && Files.isRegularFile(folder.resolve(Manifest.FILE_NAME)));
  }

  private static List<Exhibit> exhibits(List<Manifest.Item> items, Path folder) throws IOException {
    List<Exhibit> exhibits = new ArrayList<>();
    for (Manifest.Item item : items) {
      exhibits.add(Exhibit.of(item, folder));
    }
    return exhibits;
  }

  String title() {
    return run.title().isBlank() ? run.name() : run.title();
  }

  String anchor() {
    return Link.anchor(run.name());
  }

  Claims ledger() {
    return new Claims(run.claims());
  }

  boolean unfinished() {
    return run.failure() != null;
  }

  Link manifest() {
    return unfinished()
        ? Link.atTop(run.name() + ".failed.json")
        : Link.within(run.name(), Manifest.FILE_NAME);
  }

  boolean hasFiles() {
    return !tables.isEmpty();
  }

  /** As a block of code in Markdown, which no text can close. */
  String indentedCommand() {
    return run.command().indent(4);
  }

  String time() {
    String took = duration(run.seconds());
    return unfinished()
        ? took
        : took + "; measuring its points, cached or not, took " + duration(run.pointSeconds());
  }

  private static String duration(double seconds) {
    if (seconds < 60) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    long whole = Math.round(seconds);
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
