package org.shellfill.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Format;
import org.shellfill.harness.data.Table;

class TableWritingTest {
  private record Rate(String example, int level, double rate) {}

  private static final Table RATES =
      Table.from(
              List.of(
                  new Rate("one", 9, 0.25),
                  new Rate("one", 10, -1234.5),
                  new Rate("two", 9, Double.NaN)))
          .named("rates")
          .titled("Rates")
          .displayed()
          .groupedBy(1)
          .text("example", Rate::example)
          .integer(Column.named("level").under("L²", "$L^2$"), Rate::level)
          .real(Column.named("rate").headed("α").under("L²", "$L^2$").fixed(2), Rate::rate)
          .build();

  @Test
  void writesADisplayedTableThreeWaysWhateverTheLocale(@TempDir Path folder) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(ArtifactWriter.write(RATES, folder))
          .containsExactly("rates.csv", "rates.md", "rates.tex");
    } finally {
      Locale.setDefault(before);
    }

    assertThat(Files.readString(folder.resolve("rates.csv")))
        .isEqualTo("example,level,rate\none,9,0.25\none,10,-1234.5\ntwo,9,\n");
    assertThat(Files.readString(folder.resolve("rates.md")))
        .isEqualTo(
            """
            ### Rates

            | example | L² level |     L² α |
            | ------- | -------: | -------: |
            | one     |        9 |     0.25 |
            |         |       10 | -1234.50 |
            | two     |        9 |          |
            """);
    assertThat(Files.readString(folder.resolve("rates.tex")))
        .contains(
            """
            \\begin{tabular}{lrr}
            \\toprule
            \\multicolumn{1}{c}{} & \\multicolumn{2}{c}{$L^2$} \\\\
            \\cmidrule(lr){2-3}
            example & level & \\ensuremath{\\alpha} \\\\
            \\midrule
            one & $9$ & $0.25$ \\\\
             & $10$ & $-1234.50$ \\\\
            \\midrule
            two & $9$ &  \\\\
            \\bottomrule
            """);
  }

  @Test
  void alignsPlainText() {
    assertThat(ArtifactWriter.plainText(RATES))
        .isEqualTo(
            """
                           L²
            example  level         α
            -------  -----  --------
            one          9      0.25
                        10  -1234.50

            two          9
            """);
  }

  @Test
  void aDataTableIsOnlyCsv(@TempDir Path folder) throws IOException {
    assertThat(ArtifactWriter.write(texts("a"), folder.resolve("new"))).containsExactly("t.csv");
    assertThat(folder.resolve("new").toFile().list()).containsExactly("t.csv");
  }

  @Test
  void aFailedWriteLeavesNothingBehind(@TempDir Path folder) throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken"));

    assertThatIOException().isThrownBy(() -> ArtifactWriter.writeCsv(RATES, taken));
    assertThat(folder.toFile().list()).containsExactly("taken");
  }

  @Property(seed = "1")
  void everyRealReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(value) && value != 0);

    assertThat(Double.parseDouble(Numeral.exact(value).ascii())).isEqualTo(value);
  }

  /** JDK 17's Double.toString gives 2e23 as 1.9999999999999998E23. */
  @ParameterizedTest
  @CsvSource({"10.0,10", "0.0,0", "-0.001,-0.001", "1.5E-7,1.5e-7", "1E9,1000000000", "2E23,2e23"})
  void realsAreShortest(double value, String text) {
    assertThat(Numeral.exact(value).ascii()).isEqualTo(text);
  }

  @Test
  void roundingCarriesAndLeavesNoNegativeZero() {
    assertThat(Numeral.of(9.996e-5, new Format.Scientific(2)).ascii()).isEqualTo("1.00e-4");
    assertThat(Numeral.of(-1e-9, new Format.Fixed(3)).ascii()).isEqualTo("0.000");
    assertThat(Numeral.of(0.1 + 0.2, Format.GENERAL).ascii()).isEqualTo("0.3");
  }

  @Test
  void aSpreadsheetFindsNoFormula() throws IOException {
    assertThat(CsvTable.render(texts("=1+1", " @x", "-1+1", "-2.5", "-", "a,\"b\"")))
        .isEqualTo("text\n'=1+1\n' @x\n'-1+1\n-2.5\n-\n\"a,\"\"b\"\"\"\n");
  }

  @Test
  void markdownFindsNoMarkup() {
    assertThat(MarkdownTable.render(texts("<b>50% & $x_1$</b>", "a|b\n[c](d)")))
        .contains("&lt;b&gt;50% &amp; \\$x\\_1\\$&lt;/b&gt;", "a\\|b \\[c\\](d)");
  }

  @Test
  void latexFindsNoCommand() {
    assertThat(LatexText.escape("<50% & $x_1$ \\a{--"))
        .isEqualTo("\\textless{}50\\% \\& \\$x\\_1\\$ \\textbackslash{}a\\{-{}-");
    assertThat(LatexText.escape("ä²∞θ̂漢"))
        .isEqualTo(
            "\\\"{a}\\textsuperscript{2}\\ensuremath{\\infty}\\ensuremath{\\hat{\\theta}}[U+6F22]");
    assertThat(LatexTable.render(texts("[1]"))).contains("\n{}[1] \\\\");
    assertThat(LatexTable.render(texts("\u00a0[1]"))).contains("\n{} [1]");
  }

  @Property(seed = "2", tries = 300)
  void latexIsPrintableAscii(@ForAll String text) {
    assertThat(LatexText.escape(text)).matches("[ -~]*");
  }

  @Test
  void aLongLatexTableContinuesWithItsGroupNamedAgain() {
    Table table =
        Table.from(IntStream.range(0, 100).boxed().toList())
            .named("long")
            .groupedBy(1)
            .text("group", n -> "same")
            .integer("n", n -> n)
            .build();

    assertThat(LatexTable.render(table))
        .containsSubsequence("same & $0$", "continued", "same & $50$", "$99$");
  }

  private static Table texts(String... values) {
    return Table.from(List.of(values)).named("t").text("text", value -> value).build();
  }
}
