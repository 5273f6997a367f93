package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OpenClTest {

  @TempDir Path folder;

  /** Asks for the devices, and then checks that the JVM still handles its own signals. */
  static final class Probe {
    public static void main(String[] arguments) {
      try {
        System.out.println("found " + OpenCl.devices().size());
      } catch (OpenClUnavailableException e) {
        System.out.println(e.getMessage());
      }
      try {
        System.out.println(1 / arguments.length);
      } catch (ArithmeticException expected) {
        System.out.println("division by zero throws");
      }
    }

    private Probe() {}
  }

  @Test
  void describesEachDevice() {
    Device preferred = TestDevice.get();

    List<Device> devices = OpenCl.devices();

    assertThat(devices.get(preferred.index())).isEqualTo(preferred);
    for (Device device : devices) {
      assertThat(device.name()).isNotBlank().doesNotContain("\0");
      assertThat(device.computeUnits()).isPositive();
      assertThat(device.memoryBytes()).isGreaterThan(1 << 20);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesPoclBeforeItTakesOverTheSignalHandlers() throws Exception {
    TestDevice.get();
    assumeTrue(
        OpenCl.devices().stream().anyMatch(device -> device.platform().contains("Portable")));

    ChildProcess child = ChildProcess.run(probe(), folder);

    assertThat(child.out()).contains("unsafe", "LD_PRELOAD=", "division by zero throws");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsTheSignalHandlersOnceLibjsigIsPreloaded() throws Exception {
    TestDevice.get();
    ProcessBuilder builder = probe();
    SignalChaining.preload(builder.environment());

    ChildProcess child = ChildProcess.run(builder, folder);

    assertThat(child.out()).contains("found", "division by zero throws");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhatToInstallWhenThereIsNoDriver(@TempDir Path noVendors) throws Exception {
    ProcessBuilder builder = probe();
    builder.environment().put("OCL_ICD_VENDORS", noVendors.toString());
    builder.environment().remove("OCL_ICD_FILENAMES");

    ChildProcess child = ChildProcess.run(builder, folder);

    assertThat(child.out()).contains("install your GPU's OpenCL driver").doesNotContain("unsafe");
    assertThat(child.exitCode()).isZero();
  }

  private static ProcessBuilder probe() {
    return ChildProcess.plainJava(Probe.class.getName());
  }
}
