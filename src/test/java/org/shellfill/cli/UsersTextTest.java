package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a file that is full of markup, and reads the results as their readers' programs would. */
class UsersTextTest {
  private static final String NAME = "=a (b) #1 & 50%";
  private static final String TITLE = "<b>50% & $x_1$</b>";
  private static final String QUESTION =
      "1. *Is* [this](x) <script>alert(1)</script> | \\input{x} {{title}} `text`?";
  private static final String[] EXAMPLES = {"=1+1", TITLE, "<i>a|b_#</i>", "../../escape"};

  @TempDir static Path folder;
  private static Path out;
  private static Shell run;

  @BeforeAll
  static void runTheFile() throws IOException {
    Path file = folder.resolve(NAME + ".toml");
    try (InputStream in = UsersTextTest.class.getResourceAsStream("markup.toml")) {
      Files.copy(in, file);
    }
    out = folder.resolve("deep/out");
    run = Shell.run("run --backend reference", file, "--out", out);
  }

  @Test
  void aRunWithFailedClaimsSaysWhereItsReportIs() {
    assertThat(run.status()).as(run.err()).isOne();
    assertThat(run.out()).contains("Report:   " + out.resolve("index.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "README.md"})
  void theReportShowsItAsText(String file) throws IOException {
    Document page = render(out.resolve(file));

    assertThat(page.select("b, i, u, script")).isEmpty();
    assertThat(page.select("h2").eachText()).contains(TITLE);
    assertThat(page.select("td").eachText()).contains(EXAMPLES);
    assertThat(page.text())
        .contains(QUESTION, "<u>stated</u> & **bold**", "@SUM(A1) <!-- ~why~", NAME + ".toml'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "README.md"})
  void everyLinkLeadsSomewhereAndEveryFileHasOne(String file) throws IOException {
    Document page = render(out.resolve(file));

    List<Path> linked =
        page.select("[href], [src]").stream()
            .map(element -> element.attr("href") + element.attr("src"))
            .filter(address -> !address.startsWith("#"))
            .map(address -> out.resolve(URI.create(address).getPath()))
            .toList();

    assertThat(linked).allMatch(Files::isRegularFile).containsAll(files(out.resolve(NAME)));
    for (Element link : page.select("a[href^=#experiment]")) {
      assertThat(page.getElementById(link.attr("href").substring(1))).isNotNull();
    }
  }

  @Test
  void aMarkdownTableShowsItAsText() throws IOException {
    Document table = render(out.resolve(NAME).resolve("table-stated.md"));

    assertThat(table.select("b, i")).isEmpty();
    assertThat(table.select("td").eachText()).contains(EXAMPLES);
  }

  @Test
  void aLatexTableSetsItAsText() throws IOException {
    assertThat(Files.readString(out.resolve(NAME).resolve("table-stated.tex")))
        .contains("\\textless{}b\\textgreater{}50\\% \\& \\$x\\_1\\$", "a\\textbar{}b\\_\\#")
        .doesNotContain("<b>", "<i>");
  }

  @Test
  void aSpreadsheetFindsNoFormula() throws IOException {
    assertThat(cells(out.resolve("claims.csv"))).contains("'=1+1", "'" + NAME);
    assertThat(cells(out.resolve(NAME).resolve("rates.csv"))).contains("'=1+1", TITLE);
    for (Path file : files(out)) {
      if (file.toString().endsWith(".csv")) {
        assertThat(cells(file)).noneMatch(cell -> cell.matches("[=@].*|[-+][^\\d].*"));
      }
    }
  }

  @Test
  void noNameLeadsOutOfTheFolder() throws IOException {
    assertThat(files(folder))
        .filteredOn(file -> !file.startsWith(out))
        .containsExactly(folder.resolve(NAME + ".toml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"...toml", "index.html.toml", "README.md.toml"})
  void aFileNamedAfterTheParentFolderOrTheReportIsRefused(String name, @TempDir Path elsewhere)
      throws IOException {
    Path file = Files.copy(folder.resolve(NAME + ".toml"), elsewhere.resolve(name));

    Shell.run("run", file, "--out", elsewhere.resolve("out")).wasRefusedWith("rename the file");
  }

  /** Markdown is rendered with raw HTML allowed, as on a code host. */
  private static Document render(Path file) throws IOException {
    String text = Files.readString(file);
    if (file.toString().endsWith(".html")) {
      return Jsoup.parse(text);
    }
    var tables = List.of(TablesExtension.create());
    var markdown = Parser.builder().extensions(tables).build().parse(text);
    return Jsoup.parse(HtmlRenderer.builder().extensions(tables).build().render(markdown));
  }

  private static List<String> cells(Path file) throws IOException {
    try (CSVParser csv = CSVParser.parse(Files.readString(file), CSVFormat.RFC4180)) {
      return csv.stream().flatMap(CSVRecord::stream).toList();
    }
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
