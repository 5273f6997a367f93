package org.shellfill.report.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shellfill.harness.run.Manifest;

/**
 * Writes {@code index.html} and {@code README.md}. The templates escape every value, unless it is
 * in triple braces. A user's own file of either name stays, and the report takes a second name.
 */
public final class Report {
  private static final String SIGNATURE =
      "<!-- Written by shellfill, and replaced by each run. -->";
  private static final int SIGNED_WITHIN = 200;
  private static final List<String> HTML_NAMES = List.of("index.html", "index.shellfill.html");
  private static final List<String> MARKDOWN_NAMES = List.of("README.md", "README.shellfill.md");

  private final UnaryOperator<String> escapeMarkdown;

  /** Takes what makes text inert within a line of Markdown. */
  public Report(UnaryOperator<String> escapeMarkdown) {
    this.escapeMarkdown = escapeMarkdown;
  }

  /** The page to open in an output folder, if one has been written. */
  public static Optional<Path> page(Path out) {
    return HTML_NAMES.stream().map(out::resolve).filter(Report::isOurs).findFirst();
  }

  /** Describes the experiments in {@code out}, and writes both files into {@code aside}. */
  public void write(List<Manifest> manifests, Path out, Path aside) throws IOException {
    Page page = Page.of(manifests, out);
    write(render("index.html", Escapers.HTML, page), aside.resolve(freeName(HTML_NAMES, out)));
    write(
        render("README.md", escapeMarkdown::apply, page),
        aside.resolve(freeName(MARKDOWN_NAMES, out)));
  }

  /** Unlike {@link Files#writeString}, this accepts a lone surrogate. */
  private static void write(String text, Path file) throws IOException {
    Files.write(file, text.getBytes(UTF_8));
  }

  private static String render(String name, Mustache.Escaper escaper, Page page)
      throws IOException {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withEscaper(escaper)
        .withLoader(Report::template)
        .compile(template(name))
        .execute(page);
  }

  private static Reader template(String name) throws IOException {
    try (InputStream in = Report.class.getResourceAsStream(name + ".mustache")) {
      return new StringReader(new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
    }
  }

  private static String freeName(List<String> names, Path out) throws IOException {
    return names.stream()
        .filter(
            name -> !Files.exists(out.resolve(name), NOFOLLOW_LINKS) || isOurs(out.resolve(name)))
        .findFirst()
        .orElseThrow(() -> new IOException(String.join(" and ", names) + " are not shellfill's"));
  }

  private static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SIGNED_WITHIN), ISO_8859_1).contains(SIGNATURE);
    } catch (IOException e) {
      return false;
    }
  }
}
