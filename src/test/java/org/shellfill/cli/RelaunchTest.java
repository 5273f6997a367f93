package org.shellfill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.opencl.ChildProcess;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.TestDevice;

class RelaunchTest {

  /** Uses OpenCL, which throws unless the JVM is safe, and echoes what it was given. */
  static final class Echo {
    public static void main(String[] arguments) throws IOException {
      Relaunch.ifNeeded(Echo.class, arguments).ifPresent(System::exit);
      OpenCl.devices();
      System.out.println(ProcessHandle.current().pid());
      System.out.println(List.of(arguments) + " " + System.getProperty("option"));
      System.err.println(new String(System.in.readAllBytes(), UTF_8));
      System.exit(7);
    }

    private Echo() {}
  }

  @ParameterizedTest
  @CsvSource({
    "devices, true",
    "run --backend opencl, true",
    "run --backend=OpenCL kinking, true",
    "run --backend cpu --out opencl, false",
    "run --out devices, false"
  })
  void knowsWhichCommandLinesWantOpenCl(String line, boolean wanted) {
    assertThat(Relaunch.wantsOpenCl(List.of(line.split(" ")))).isEqualTo(wanted);
  }

  @Test
  void passesOnOptionsArgumentsStreamsAndTheExitCode(@TempDir Path folder) throws Exception {
    TestDevice.get();
    Path input = Files.writeString(folder.resolve("input"), "typed by the user");
    ProcessBuilder builder =
        ChildProcess.plainJava("-Doption=a b", Echo.class.getName(), "devices", "two words");

    ChildProcess child = ChildProcess.run(builder.redirectInput(input.toFile()), folder);

    assertThat(child.out()).contains("[devices, two words] a b");
    assertThat(child.err()).contains("typed by the user");
    assertThat(child.exitCode()).isEqualTo(7);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void terminationReachesTheSecondJvm() throws Exception {
    TestDevice.get();
    // The input stays open, and the program waiting, for as long as the first command runs.
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(
                new ProcessBuilder("cat"),
                ChildProcess.plainJava(Echo.class.getName(), "devices")));
    Process first = pipeline.get(1);
    try (BufferedReader out = first.inputReader(UTF_8)) {
      ProcessHandle worker = ProcessHandle.of(Long.parseLong(out.readLine())).orElseThrow();

      first.destroy();

      assertThat(first.waitFor()).isEqualTo(128 + 15);
      assertThat(worker.isAlive()).isFalse();
    } finally {
      pipeline.forEach(Process::destroyForcibly);
    }
  }
}
