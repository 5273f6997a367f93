package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.opencl.ChildProcess;

/** Runs the launcher script in a small project, with scripts standing in for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {

  private static final String MAVEN = "echo >>builds; mkdir -p target/lib; : >target/shellfill.jar";

  @TempDir Path folder;
  private Path project;
  private Path jdk;

  @BeforeEach
  void layOutAProject() throws IOException {
    project = folder.toRealPath().resolve("my project");
    jdk = folder.resolve("my jdk");
    for (String file : List.of("pom.xml", "src/main/A.java", "experiments/a.toml")) {
      write(project.resolve(file), "");
    }
    write(project.resolve("shellfill"), Files.readString(Path.of("shellfill")));
    write(jdk.resolve("release"), "JAVA_VERSION=\"17.0.1\"\n");
    script(jdk.resolve("bin/java"), "printf '%s\\n' \"$@\"; exit 7");
    script(folder.resolve("bin/mvn"), MAVEN);
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my project/shellfill"));
  }

  @Test
  void buildsOnceAndRunsThroughALinkFromAnotherFolder() throws Exception {
    ChildProcess first = launch("two words", "*");
    ChildProcess second = launch();

    assertThat(first.out().lines())
        .containsSubsequence(
            "-Xmx1g", "-Da=*", "-jar", project + "/target/shellfill.jar", "two words", "*");
    assertThat(first.exitCode()).isEqualTo(7);
    assertThat(first.err()).contains("building").hasLineCount(1);
    assertThat(second.err()).isEmpty();
    assertThat(builds()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "src/main/A.java", "experiments/a.toml", "experiments"})
  void rebuildsAfterAChangeTo(String file) throws Exception {
    launch();
    Files.setLastModifiedTime(project.resolve(file), FileTime.from(Instant.now().plusSeconds(5)));

    launch();

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void launchersStartedTogetherShareOneBuild() throws Exception {
    script(folder.resolve("bin/mvn"), "sleep 1; " + MAVEN);
    Process other = launcher().start();

    assertThat(launch().exitCode()).isEqualTo(7);

    assertThat(other.waitFor()).isEqualTo(7);
    assertThat(builds()).isOne();
  }

  @Test
  void recoversFromALauncherKilledWhileBuilding() throws Exception {
    script(folder.resolve("bin/mvn"), MAVEN + "; kill -9 \"$(readlink target/build.lock)\"");
    launch();
    script(folder.resolve("bin/mvn"), MAVEN);

    assertThat(launch().exitCode()).isEqualTo(7);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildShowsWhyAndRunsNothing() throws Exception {
    script(folder.resolve("bin/mvn"), MAVEN + "; echo cannot find symbol; exit 1");

    ChildProcess child = launch();

    assertThat(child.err()).contains("cannot find symbol", "the build failed");
    assertThat(child.out()).isEmpty();
    assertThat(project.resolve("target/shellfill.jar")).doesNotExist();
  }

  @Test
  void anUnpackedArchiveRunsItsJarAndBuildsNothing() throws Exception {
    Files.delete(project.resolve("src/main/A.java"));
    Files.delete(project.resolve("src/main"));
    assertThat(launch().err()).contains("neither shellfill.jar nor the sources").hasLineCount(1);
    write(project.resolve("shellfill.jar"), "");

    assertThat(launch("run").out().lines()).endsWith("-jar", project + "/shellfill.jar", "run");
    assertThat(project.resolve("target")).doesNotExist();
  }

  @Test
  void refusesAnOldJava() throws Exception {
    write(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");

    ChildProcess child = launch();

    assertThat(child.err()).contains("is Java 1.8.0_402", "JDK 17").hasLineCount(1);
    assertThat(child.exitCode()).isEqualTo(2);
  }

  private ChildProcess launch(String... arguments) throws Exception {
    return ChildProcess.run(launcher(arguments), folder);
  }

  private ProcessBuilder launcher(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("sh", "bin/link"), Stream.of(arguments)).toList());
    builder.environment().remove("LD_PRELOAD");
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=*");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.directory(folder.toFile());
  }

  private int builds() throws IOException {
    return Files.readAllLines(project.resolve("builds")).size();
  }

  private static void script(Path file, String body) throws IOException {
    write(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
