package org.shellfill.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.shellfill.harness.run.Manifest;

/**
 * A figure or a table, with those of its files that exist.
 *
 * @param markdown the rows of its Markdown table; empty if it has none
 */
record Exhibit(Manifest.Item item, List<Link> files, String markdown) {
  /** A manifest may have come from anywhere, and must not name a file outside its folder. */
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

  private static final int MOST_UNFOLDED_LINES = 64;
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).sanitizeUrls(true).build();

  static Exhibit of(Manifest.Item item, Path folder) throws IOException {
    List<Link> files =
        item.files().stream()
            .filter(PLAIN_NAME.asMatchPredicate())
            .filter(file -> Files.isRegularFile(folder.resolve(file)))
            .map(file -> Link.within(folder.getFileName().toString(), file))
            .toList();
    List<Link> tables = ending(".md", files);
    return new Exhibit(
        item, files, tables.isEmpty() ? "" : rows(folder.resolve(tables.get(0).file())));
  }

  private static String rows(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8)
        .lines()
        .filter(line -> line.startsWith("|"))
        .collect(joining("\n"));
  }

  private static List<Link> ending(String extension, List<Link> files) {
    return files.stream().filter(link -> link.file().endsWith(extension)).toList();
  }

  String title() {
    return item.title().isBlank() ? item.name() : item.title();
  }

  List<Link> png() {
    return ending(".png", files);
  }

  List<Link> svg() {
    return ending(".svg", files);
  }

  String html() {
    return RENDERER.render(PARSER.parse(markdown));
  }

  boolean folded() {
    return markdown.lines().count() > MOST_UNFOLDED_LINES;
  }
}
