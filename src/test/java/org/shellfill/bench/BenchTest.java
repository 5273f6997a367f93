package org.shellfill.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.RunnerException;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.data.Table;

class BenchTest {

  @TempDir Path parent;

  private static Suite writing(String table) {
    Table only = Table.from(List.of(1)).named(table).integer("n", n -> n).build();
    return stopwatch -> new Suite.Report(List.of(only), List.of(), "done\n", false);
  }

  private void run(Suite suite) {
    new Bench(Effort.QUICK, parent.resolve("out"), new PrintWriter(new StringWriter()))
        .run("test", suite);
  }

  @Test
  void aSecondRunReplacesOurFilesAndKeepsTheUsers() throws IOException {
    run(writing("first"));
    Files.writeString(parent.resolve("out/notes.txt"), "mine");
    Files.writeString(parent.resolve("out/second.csv"), "also mine");
    run(writing("second"));
    assertThat(parent.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "bench.json", "verdict.txt", "second.csv", "notes.txt", "kept-second.csv");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void aFailureOfJmhLeavesTheEarlierRun() {
    run(writing("first"));
    Suite broken =
        stopwatch -> {
          stopwatch.time(
              List.of(new Stopwatch.Case("no.such.method", Map.of(), Stopwatch.Pace.FAST)));
          return writing("second").run(stopwatch);
        };
    assertThatThrownBy(() -> run(broken))
        .isInstanceOf(BenchFailure.class)
        .hasMessageContainingAll("Its log ends", "org.openjdk.jmh.runner");
    assertThat(parent.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("bench.json", "verdict.txt", "first.csv");
  }

  @Test
  void aFolderThatIsNotOursIsRefused() throws IOException {
    Path own = Files.createDirectory(parent.resolve("out")).resolve("bench.json");
    Files.writeString(own, "{}");
    assertThatThrownBy(() -> run(writing("first"))).isInstanceOf(BadInputException.class);
    assertThat(own).hasContent("{}");
  }

  @Test
  void aWrongAnswerInAForkIsToldFromACrash() {
    assertThat(JmhHost.wrongAnswerIn(fromFork(new WrongAnswerException("off")))).contains("off");
    assertThat(JmhHost.wrongAnswerIn(fromFork(new IllegalStateException("bug")))).isEmpty();
  }

  private static Throwable fromFork(Throwable fault) {
    return new RunnerException("caught", new BenchmarkException("error", List.of(fault)));
  }
}
