package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code export} and {@code compare}, on copies of one small run. */
class StoredResultsTest {
  private static final String CSV = "kinking/kinking.csv";
  private static final String MANIFEST = "kinking/manifest.json";
  private static final String LAST_CELL = ",[^,]*\n$";

  @TempDir static Path original;
  @TempDir Path work;
  private Path copy;
  private Path notebook;

  @BeforeAll
  static void run() {
    Shell.run("run kinking --backend cpu --set angles=0..4 --out", original).succeeded();
  }

  @BeforeEach
  void copyResults() throws IOException {
    copy = work.resolve("my results");
    notebook = work.resolve("books/kinking.ipynb");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file :
          files.filter(path -> !path.startsWith(original.resolve(".cache"))).toList()) {
        Files.copy(file, copy.resolve(original.relativize(file)));
      }
    }
  }

  @Test
  void aNotebookEmbedsItsFiguresAndFindsItsDataByARelativePath() throws IOException {
    export().succeeded();
    byte[] png = Files.readAllBytes(copy.resolve("kinking/kinking.png"));
    assertThat(Files.readString(notebook))
        .containsOnlyOnce(Base64.getEncoder().encodeToString(png));
    assertThat(sources(notebook, "code"))
        .contains("Path(\"../my results/kinking\")", "text=[\"method\"]", "\"measured_deg\"")
        .doesNotContain(work.toString());
  }

  @Test
  void committedNotebooksAreWellFormed() throws IOException {
    Path folder = Path.of("notebooks-export");
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ipynb")).toList()) {
        assertThat(sources(file, "code")).contains("RESULTS = Path(\"../results/paper/");
      }
    }
  }

  @Test
  void usersTextStaysInert() throws IOException {
    String title = "\"title\" : \"<b>50% & $x_1$</b> \\\\\\\\(\\\\\"\"";
    edit(MANIFEST, text -> text.replaceAll("\"title\" : \".*\"", title.replace("$", "\\$")));
    export().succeeded();
    assertThat(sources(notebook, "markdown"))
        .contains("&#60;b&#62;50% &#38; <span>&#36;</span>x&#95;1", "<span>&#92;</span>(\"")
        .doesNotContain("<b>", "$x");
    assertThat(sources(notebook, "code")).contains("\"<b>50% & \\\\$x_1\\\\$</b> \\\\(\\\"\"");
  }

  @Test
  void exportRepeatsItsBytesButKeepsAChangedNotebook() throws IOException {
    export().succeeded();
    String first = Files.readString(notebook);
    export().succeeded();
    assertThat(Files.readString(notebook)).isEqualTo(first);
    Files.writeString(notebook, first.replace("## Claims", "## Mine"));
    export().wasRefusedWith("kinking.ipynb", "--force");
    assertThat(Files.readString(notebook)).contains("## Mine");
    Shell.run("export --force --out", notebook.getParent(), copy).succeeded();
    assertThat(Files.readString(notebook)).isEqualTo(first);
  }

  @Test
  void incompleteResultsAreNotExported() throws IOException {
    Files.delete(copy.resolve(CSV));
    export().wasRefusedWith("kinking.csv is missing");
    assertThat(notebook.getParent()).doesNotExist();
  }

  @Test
  void aMovedNumberIsNamedUnlessItIsWithinTolerance() throws IOException {
    assertThat(compare().succeeded().out()).contains("The results agree");
    edit(CSV, text -> text.replaceFirst(LAST_CELL, ",1234.5\n"));
    assertDiffers("kinking.csv: 1 moved", "angle_deg=4", "limit_deg is", "1234.5 in B");
    Shell.run("compare --absolute-tolerance 2000", original, copy).succeeded();
    edit(CSV, text -> text.replaceFirst(LAST_CELL, ",NaN\n"));
    assertDiffers("NaN in B");
  }

  @Test
  void timesAreNotCompared() throws IOException {
    edit(CSV, text -> text.replace("\n", ",1\n").replaceFirst(",1\n", ",fill_seconds\n"));
    compare().succeeded();
  }

  @Test
  void aRunOfFewerAnglesIsMatchedByItsKeys() {
    Shell.run("run kinking --backend cpu --set angles=2..4 --out", copy).succeeded();
    assertThat(compare().succeeded().out()).contains("differ in angles", "rows only in A");
  }

  @Test
  void aChangedVerdictIsADifference() throws IOException {
    edit("claims.csv", text -> text.replaceFirst(",reproduced,", ",failed,"));
    assertDiffers("reproduced in A, failed in B");
  }

  @Test
  void damageNeverPasses() throws IOException {
    edit(CSV, text -> text.replaceFirst("[^\n]*\n$", ""));
    assertDiffers("kinking.csv is damaged");
    Files.delete(copy.resolve(CSV));
    assertDiffers("kinking.csv is missing");
    for (String content : List.of("", "{", "[]")) {
      edit(MANIFEST, text -> content);
      assertDiffers("manifest.json is damaged");
    }
  }

  @Test
  void nothingToCompareIsBadInput() throws IOException {
    Shell.run("compare", original, work).wasRefusedWith("holds no results");
    Shell.run("compare --tolerance -1", original, copy).wasRefusedWith("tolerance");
    edit(MANIFEST, text -> text.replaceFirst("\"kinking\"", "\"other\""));
    edit("claims.csv", text -> text.replace(",kinking,", ",other,"));
    Files.move(copy.resolve("kinking"), copy.resolve("other"));
    compare().wasRefusedWith("no number in common");
  }

  private Shell export() {
    return Shell.run("export --out", notebook.getParent(), copy);
  }

  private Shell compare() {
    return Shell.run("compare", original, copy);
  }

  private void assertDiffers(String... parts) {
    Shell shell = compare();
    assertThat(shell.out()).as(shell.err()).contains(parts);
    assertThat(shell.status()).isEqualTo(1);
  }

  private void edit(String file, UnaryOperator<String> change) throws IOException {
    Files.writeString(copy.resolve(file), change.apply(Files.readString(copy.resolve(file))));
  }

  /** Checks the structure that nbformat 4.5 asks for, and joins the cells of one type. */
  private static String sources(Path file, String type) throws IOException {
    JsonNode root = new ObjectMapper().readTree(file.toFile());
    assertThat(root.fieldNames())
        .toIterable()
        .containsOnly("cells", "metadata", "nbformat", "nbformat_minor");
    assertThat(root.get("nbformat").asInt()).isEqualTo(4);
    assertThat(root.findValuesAsText("id")).isNotEmpty().doesNotHaveDuplicates();
    StringBuilder sources = new StringBuilder();
    for (JsonNode cell : root.get("cells")) {
      List<String> keys = new ArrayList<>(List.of("cell_type", "id", "metadata", "source"));
      if (cell.get("cell_type").asText().equals("code")) {
        keys.addAll(List.of("execution_count", "outputs"));
      }
      assertThat(cell.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(keys);
      if (cell.get("cell_type").asText().equals(type)) {
        cell.get("source").forEach(line -> sources.append(line.asText()));
      }
    }
    return sources.toString();
  }
}
