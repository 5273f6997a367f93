package org.shellfill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.opencl.ChildProcess;

/** Runs against the real Slurm that {@code .ci/with-slurm} starts. */
@EnabledIfSystemProperty(
    named = "slurm.required",
    matches = "true",
    disabledReason = "needs root and Slurm's daemons; .ci/run sets -Dslurm.required=true")
@Timeout(300)
class SlurmTest {

  /** Enough work for several tasks, of which the cluster allows three. */
  private static final String RUN =
      "run convergence-table --set levels=9..10 --set conventions=stated --backend cpu";

  private static Process cluster;
  private static String clusterPid;
  private static String configuration;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(".ci/with-slurm", "sh", "-c", "echo $$; echo $SLURM_CONF; cat");
    builder.environment().put("MAX_ARRAY_SIZE", "3");
    builder.environment().remove("LD_PRELOAD");
    cluster = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    BufferedReader said = cluster.inputReader(UTF_8);
    clusterPid = said.readLine();
    configuration = said.readLine();
    assertThat(configuration).as("the cluster's configuration file").isNotNull();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    cluster.getOutputStream().close();
    cluster.waitFor();
  }

  @Test
  void aKilledTaskIsNamedAndASecondRunFinishesWithTheSameBytes() throws Exception {
    Path log = folder.resolve("first.log");
    Process first =
        onSlurm("--sbatch=--hold").redirectErrorStream(true).redirectOutput(log.toFile()).start();
    String job = awaitTasks(3);
    slurm("scancel", job + "_1");
    slurm("scontrol", "release", job + "_0," + job + "_2");

    assertThat(first.waitFor()).as(Files.readString(log)).isEqualTo(1);
    assertThat(log).content(UTF_8).contains("Slurm task " + job + "_1 ", "cancelled");
    String lost = Files.readString(log).replaceAll("(?s).*with (\\d+) points missing.*", "$1");

    ChildProcess second = ChildProcess.run(onSlurm("--max-tasks=1"), folder);

    assertThat(second.exitCode()).as(second.err()).isZero();
    assertThat(second.out())
        .contains(lost + " points measured, " + (28 - Integer.parseInt(lost)) + " cached");
    Shell.run(RUN + " --out", folder.resolve("local")).succeeded();
    for (String file : List.of("claims.csv", "convergence-table/rates.csv")) {
      assertThat(out().resolve(file)).hasSameBinaryContentAs(folder.resolve("local").resolve(file));
    }
  }

  @Test
  void anArrayThatCannotStartSaysWhyAndAnInterruptCancelsIt() throws Exception {
    Path log = folder.resolve("run.log");
    Process run = onSlurm("--sbatch=--hold").redirectError(log.toFile()).start();
    String job = awaitTasks(3);
    while (!Files.readString(log).contains("Ctrl-C")) {
      Thread.sleep(200);
    }

    run.destroy();
    run.waitFor();

    assertThat(slurm("squeue", "--noheader")).isBlank();
    assertThat(log)
        .content(UTF_8)
        .containsOnlyOnce("job " + job + " is waiting because of JobHeld");
  }

  @Test
  void anOptionThatSlurmRejectsIsBadInput() throws Exception {
    ChildProcess run = ChildProcess.run(onSlurm("--sbatch", "-p nowhere"), folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> !line.contains("incubator")))
        .singleElement()
        .asString()
        .contains("nowhere");
  }

  @Test
  void forceMeasuresAgainButLosesNothingIfSlurmRefuses() throws Exception {
    Shell.run(RUN + " --out", out()).succeeded();

    ChildProcess refused = ChildProcess.run(onSlurm("--force", "--sbatch=-pnowhere"), folder);

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(Shell.run(RUN + " --dry-run --out", out()).out()).containsPattern("28 +28 +0");
    assertThat(ChildProcess.run(onSlurm("--force", "--max-tasks=1"), folder).out())
        .contains("28 points measured, 0 cached");
  }

  private Path out() {
    return folder.resolve("it's 100% ours");
  }

  private ProcessBuilder onSlurm(String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of("--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(RUN.split(" ")));
    command.addAll(List.of("--executor", "slurm", "--out", out().toString()));
    command.addAll(List.of(options));
    return inCluster(command);
  }

  private String awaitTasks(int count) throws Exception {
    while (true) {
      List<String> jobs = slurm("squeue", "--noheader", "--array", "--format=%F").lines().toList();
      if (!jobs.isEmpty()) {
        assertThat(jobs).hasSize(count);
        return jobs.get(0);
      }
      Thread.sleep(200);
    }
  }

  private String slurm(String... command) throws Exception {
    ChildProcess done = ChildProcess.run(inCluster(List.of(command)), folder);
    assertThat(done.exitCode()).as(done.err()).isZero();
    return done.out();
  }

  private static ProcessBuilder inCluster(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("nsenter", "--net", "--target", clusterPid), command.stream())
                .toList());
    builder.environment().put("SLURM_CONF", configuration);
    builder.environment().remove("LD_PRELOAD");
    return builder;
  }
}
