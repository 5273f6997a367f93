package org.shellfill.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.run.BackendInfo;
import org.shellfill.harness.run.Harness;
import org.shellfill.harness.run.PlannedExperiment;
import org.shellfill.harness.run.RunOptions;
import org.shellfill.report.ResultFiles;

class ReportTest {
  @TempDir Path inputs;
  @TempDir Path out;
  private final StringWriter warnings = new StringWriter();

  private record Claiming(Supplier<List<Claim>> claims) implements Experiment {
    @Override
    public List<Sweep<?, ?>> sweeps() {
      return List.of();
    }

    @Override
    public Findings findings(Measurements measurements) {
      return new Findings(List.of(), List.of(), claims.get());
    }
  }

  /** Ends a run at once, as a kill does. */
  private static final class Stop extends Error {}

  @Test
  void aLongLedgerOpensWithItsCountsAndWhatFailed() throws IOException {
    ClaimSpec spec = new ClaimSpec("c", "many", "BM 2007", "It is small.", 198, "Rounding.", null);

    run(
        "many",
        () -> IntStream.range(0, 200).mapToObj(i -> spec.forCase("" + i).near(0, i)).toList());

    Document page = page();
    assertThat(page.select(".totals li").eachText())
        .containsExactly("199 reproduced", "0 differs", "0 skipped", "1 failed");
    assertThat(page.select("details[open] .case").eachText())
        .containsExactly("c/199 0 199 198 failed");
    assertThat(page.select("details[open]").text())
        .contains("It is small.", "Rounding.", "BM 2007");
    assertThat(page.select("details:not([open]) .case")).hasSize(200);
    assertThat(page.select("#references").text()).containsOnlyOnce("Bornemann");
  }

  @Test
  void earlierAndFailedExperimentsAppear() throws IOException {
    run("earlier", List::of);
    run("later", List::of);

    run(
        "later",
        () -> {
          throw new IllegalStateException("no luck");
        });

    assertThat(page().select("h2").eachText()).contains("Title of earlier", "Title of later");
    assertThat(page().select("#experiment-later").text())
        .contains("could not finish", "no luck", "an earlier run", "shellfill run later");
    assertThat(Files.readString(out.resolve("README.md"))).contains("Title of earlier", "no luck");
  }

  @Test
  void aRunStoppedInItsFirstExperimentLeavesAReport() throws IOException {
    Supplier<List<Claim>> stopping =
        () -> {
          throw new Stop();
        };

    assertThatThrownBy(() -> run("first", stopping)).isInstanceOf(Stop.class);

    assertThat(page().text()).contains("No experiment has finished");
    assertThat(out.resolve("README.md")).exists();
  }

  @Test
  void aUsersOwnFilesAreNotReplaced() throws IOException {
    Files.writeString(out.resolve("README.md"), "mine");
    Files.writeString(out.resolve("index.html"), "mine");

    run("one", List::of);

    assertThat(out.resolve("README.md")).hasContent("mine");
    assertThat(out.resolve("index.html")).hasContent("mine");
    assertThat(Report.page(out)).contains(out.resolve("index.shellfill.html"));
    assertThat(Files.readString(out.resolve("README.shellfill.md"))).contains("Title of one");
  }

  private void run(String name, Supplier<List<Claim>> claims) throws IOException {
    Path file = inputs.resolve(name + ".toml");
    Files.writeString(file, "format = 1\ntitle = 'Title of " + name + "'\n");
    var plan =
        new PlannedExperiment(
            ExperimentFile.read(file), new Claiming(claims), "shellfill run " + name);
    var options = RunOptions.of(out, BackendInfo.of("none", "none", "double"));
    Harness.run(List.of(plan), options, new ResultFiles(), new PrintWriter(warnings, true));
    assertThat(warnings.toString()).doesNotContain("overview");
  }

  private Document page() throws IOException {
    return Jsoup.parse(out.resolve("index.html"));
  }
}
