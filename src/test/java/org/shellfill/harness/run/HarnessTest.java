package org.shellfill.harness.run;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shellfill.harness.run.Squares.plan;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Profile;

class HarnessTest extends RunFixture {
  private final List<Integer> measured = new ArrayList<>();

  @Test
  void writesDataFiguresManifestAndLedger() throws IOException {
    RunSummary summary = run(plan("a", 3));
    assertThat(summary.failed()).isFalse();
    assertThat(files("")).containsExactly(".cache", ".lock", "a", "claims.csv", "index.html");
    assertThat(files("a")).containsExactly("manifest.json", "plot.png", "to-3.csv");
    assertThat(out.resolve("a/to-3.csv")).hasContent("square\n1.0\n4.0\n9.0");
    assertThat(ledger()).containsExactly("last,a,Euclid,9,9,,reproduced,");
    assertThat(out.resolve("a/manifest.json"))
        .content()
        .contains("\"count\" : 3", "\"seed\" : 7", "\"verdict\" : \"reproduced\"", "point_seconds")
        .doesNotContain(temp.toString());
    assertThat(manifest("a").profile()).isEqualTo(Profile.QUICK);
    assertThat(manifest("a").commit()).matches("[0-9a-f]{40,}(-dirty)?|unknown");
    assertThat(manifest("a").claims()).isEqualTo(summary.claims());
  }

  @Test
  void measuresEachPointOnceDearestFirst() {
    RunSummary summary = run(plan("a", 3, measured::add), plan("b", 5, measured::add));
    assertThat(measured).containsExactly(3, 2, 1, 5, 4);
    assertThat(summary.measured()).isEqualTo(5);
  }

  @Test
  void measuresPointsInParallel() {
    CountDownLatch bothStarted = new CountDownLatch(2);
    CompletableFuture<Boolean> gate = new CompletableFuture<Boolean>().orTimeout(60, SECONDS);
    options = options.withThreads(2);
    PlannedExperiment meeting =
        plan(
            "a",
            2,
            n -> {
              bothStarted.countDown();
              if (bothStarted.getCount() == 0) {
                gate.complete(true);
              }
              gate.join();
            });
    assertThat(run(meeting).failed()).isFalse();
  }

  @Test
  void reusesPointsUnlessForcedOrOnAnotherBackEnd() {
    run(plan("a", 3));
    assertThat(run(plan("a", 4, measured::add)).cached()).isEqualTo(3);
    assertThat(measured).containsExactly(4);
    options = options.withForce(true);
    assertThat(run(plan("a", 4)).measured()).isEqualTo(4);
    options = RunOptions.of(out, BackendInfo.of("cpu", "abacus", "single"));
    assertThat(run(plan("a", 4)).measured()).isEqualTo(4);
  }

  @Test
  void aCachedRunKnowsWhatThePointsCost() throws IOException {
    Cache cache = new Cache(options.cache(), BACKEND.identity(), CodeFingerprint.ofThisBuild());
    Task task = Task.allOf(plan("a", 1).experiment().sweeps().get(0)).findFirst().orElseThrow();
    cache.write(task.key(), new Reading("{\"value\":1.0}", 600));
    run(plan("a", 1));
    assertThat(manifest("a").pointSeconds()).isEqualTo(600);
  }

  @Test
  void aDryRunCountsAndWritesNothing() throws IOException {
    options = options.withDryRun(true);
    assertThat(run(plan("a", 3, measured::add)).outcomes().get(0).points()).isEqualTo(3);
    assertThat(out).doesNotExist();
    options = options.withDryRun(false);
    run(plan("a", 2));
    options = options.withDryRun(true);
    assertThat(run(plan("a", 3, measured::add)).cached()).isEqualTo(2);
    assertThat(measured).isEmpty();
    assertThat(files("a")).contains("to-2.csv");
  }

  @Test
  void aFailureKeepsOldResultsAndOtherWorkAndShowsUntilMended() throws IOException {
    run(plan("a", 1));
    PlannedExperiment failing =
        plan(
            "a",
            4,
            n -> {
              if (n == 3) {
                throw new OutOfMemoryError();
              }
            });
    assertThat(run(failing, plan("b", 2)).failed()).isTrue();
    run(plan("c", 1));
    assertThat(files("a")).contains("to-1.csv");
    assertThat(ledger()).hasSize(3);
    assertThat(ledger().get(0)).contains("run,a,", "failed,1 of 4", "{\"n\":3}", "out of memory");
    assertThat(ledger().get(1)).contains("last,b,", "reproduced");

    assertThat(run(plan("a", 4, measured::add)).failed()).isFalse();
    assertThat(measured).containsExactly(3);
    assertThat(ledger()).noneMatch(row -> row.contains("failed"));
    assertThat(out.resolve("a.failed.json")).doesNotExist();
  }

  @Test
  void findingsThatThrowFailTheExperiment() throws IOException {
    assertThat(run(plan("a", 0)).failed()).isTrue();
    assertThat(ledger().get(0)).contains("has no point {\"n\":0}");
    assertThat(out.resolve("a")).doesNotExist();
  }

  @Test
  void aFigureThatCannotBeDrawnIsAWarning() throws IOException {
    writer =
        new PlainWriter(
            () -> {
              throw new UnsatisfiedLinkError("no fonts");
            });
    assertThat(run(plan("a", 2)).failed()).isFalse();
    assertThat(files("a")).containsExactly("manifest.json", "to-2.csv");
    assertThat(err.toString()).contains("warning: could not draw the figure 'plot'", "no fonts");
  }

  @Test
  void aRerunDropsOurOldFilesAndKeepsTheUsers() throws IOException {
    run(plan("a", 2), plan("b", 1));
    Files.writeString(Files.createDirectory(out.resolve("a/mine")).resolve("notes"), "notes");
    Files.writeString(out.resolve("a/to-3.csv"), "mine");
    run(plan("a", 3));
    assertThat(files("a"))
        .containsExactly("kept-to-3.csv", "manifest.json", "mine", "plot.png", "to-3.csv");
    assertThat(out.resolve("a/kept-to-3.csv")).hasContent("mine");
    assertThat(out.resolve("a/mine/notes")).hasContent("notes");
    assertThat(ledger()).hasSize(2);
    assertThat(out.resolve("index.html")).hasContent("a\nb");
  }

  @Test
  void refusesToReplaceWhatIsNotOurs() throws IOException {
    Path thesis = Files.createDirectories(out.resolve("b")).resolve("manifest.json");
    Files.writeString(thesis, "{\"format\": 1}");
    assertRefused("has no manifest.json", plan("b", 1));
    Files.writeString(out.resolve("c"), "a file");
    assertRefused("is not a folder", plan("c", 1));
    Files.writeString(out.resolve("claims.csv"), "policy,amount");
    assertRefused("is not a ledger", plan("d", 1));
    assertThat(thesis).hasContent("{\"format\": 1}");
  }

  @Test
  void refusesFoldersThatCannotBeWritten() throws IOException {
    Path file = Files.writeString(temp.resolve("file"), "");
    options = options.withCache(file);
    assertRefused("cannot write to " + file, plan("b", 1));
    options = RunOptions.of(file.resolve("below"), BACKEND);
    assertRefused("cannot write to " + file, plan("b", 1));
  }

  @Test
  void refusesTwoExperimentsOfOneName() {
    assertRefused("would share a folder", plan("A", 1));
  }

  @Test
  void keepsTheMachinesPathsOutOfManifests() {
    Path here = Path.of("experiments/x.toml").toAbsolutePath();
    String command = "run %s '%s' --out=%s --set 'w=1 /x9/y'";
    assertThat(
            Provenance.withoutMachinePaths(
                command.formatted(here, temp.resolve("a b/my.toml"), out)))
        .isEqualTo("run experiments/x.toml 'my.toml' --out=out --set 'w=1 /x9/y'");
    assertThat(Provenance.withoutMachinePaths("run " + temp.resolve("a.toml") + " b/c.toml"))
        .isEqualTo("run a.toml b/c.toml");
  }

  @Test
  void aParameterKeepsNoPathOfThisMachine() {
    ObjectNode parameters = JsonNodeFactory.instance.objectNode().put("size", 3);
    assertThat(
            Provenance.withoutMachinePaths(
                parameters.deepCopy().put("photos", temp.resolve("my photos").toString())))
        .isEqualTo(parameters.put("photos", "my photos"));
  }

  private void assertRefused(String message, PlannedExperiment second) {
    assertThatThrownBy(() -> run(plan("a", 1, measured::add), second))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(measured).isEmpty();
  }
}
