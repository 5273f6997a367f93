package org.shellfill.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.harness.run.Squares.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs that are killed or overlap, in real second processes. */
class CrashTest extends RunFixture {
  private Process child;

  /** Runs five squares as "a", and stops at the named stage until its input is closed. */
  static final class Child {
    public static void main(String[] args) {
      Harness.run(
          List.of(plan("a", 5, n -> pauseIf(args[1].equals("point " + n)))),
          RunOptions.of(Path.of(args[0]), BACKEND).withThreads(1),
          new PlainWriter(() -> pauseIf(args[1].equals("figure"))),
          new PrintWriter(System.err, true, UTF_8));
    }

    private static void pauseIf(boolean there) {
      if (there) {
        System.out.println("paused");
        try {
          System.in.readAllBytes();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    private Child() {}
  }

  private void startChildAndWaitFor(String stage) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    child =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes,
                Child.class.getName(),
                out.toString(),
                stage)
            .redirectError(temp.resolve("stderr").toFile())
            .start();
    assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("paused");
  }

  @AfterEach
  void kill() throws InterruptedException {
    if (child != null) {
      child.destroyForcibly().waitFor();
    }
  }

  @Test
  void aRunKilledWhileMeasuringResumes() throws Exception {
    startChildAndWaitFor("point 2");
    kill();
    List<Integer> measured = new ArrayList<>();
    run(plan("a", 5, measured::add));
    assertThat(measured).containsExactly(2, 1);
  }

  @Test
  void aRunKilledWhileWritingLeavesTheOldResults() throws Exception {
    run(plan("a", 2));
    startChildAndWaitFor("figure");
    kill();
    assertThat(files("a")).containsExactly("manifest.json", "plot.png", "to-2.csv");
    assertThat(run(plan("a", 5)).measured()).isZero();
    assertThat(files("")).containsExactly(".cache", ".lock", "a", "claims.csv", "index.html");
  }

  @Test
  void twoRunsAtOnceTakeTurnsToWrite() throws Exception {
    startChildAndWaitFor("figure");
    try (FileChannel lock = FileChannel.open(out.resolve(".lock"), StandardOpenOption.WRITE)) {
      assertThat(lock.tryLock()).isNull();
    }
    var second = CompletableFuture.supplyAsync(() -> run(plan("a", 3), plan("b", 6)));
    child.getOutputStream().close();
    assertThat(child.waitFor()).isZero();
    assertThat(second.get().failed()).isFalse();
    assertThat(files("a")).containsExactly("manifest.json", "plot.png", "to-3.csv");
    assertThat(ledger())
        .containsExactly("last,a,Euclid,9,9,,reproduced,", "last,b,Euclid,36,36,,reproduced,");
    assertThat(temp.resolve("stderr")).content().doesNotContainIgnoringCase("warning");
  }

  @Test
  void aSwapThatStoppedBetweenItsMovesIsUndone() throws IOException {
    run(plan("a", 2));
    Files.move(out.resolve("a"), new FolderSwap(out).scratch("old").resolve("a"));
    run(plan("b", 1));
    assertThat(files("a")).contains("to-2.csv");
    assertThat(ledger()).hasSize(2);
  }

  @Test
  void aSwapThatStoppedAfterItsMovesStillCarriesOverTheUsersFiles() throws IOException {
    run(plan("a", 2), plan("new", 3));
    Files.writeString(out.resolve("a/notes"), "mine");
    new FolderSwap(out).swapIn(out.resolve("new"), "a");
    run(plan("b", 1));
    assertThat(files("a")).containsExactly("manifest.json", "notes", "plot.png", "to-3.csv");
  }
}
