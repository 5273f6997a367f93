package org.shellfill.cli;

import java.util.Locale;
import org.shellfill.harness.Names;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.OpenClUnavailableException;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.CpuBackend;
import picocli.CommandLine.Command;

@Command(
    name = "devices",
    description = "Lists what this machine can compute on.",
    footer = {"  shellfill devices", "  shellfill run --backend opencl --device 0    uses one"})
final class DevicesCommand extends Subcommand {

  @Override
  public Integer call() {
    int cores = Runtime.getRuntime().availableProcessors();
    try (StripBackend cpu = new CpuBackend(1)) {
      line("cpu", cpu.description().device() + "; " + cores + " cores; double precision");
    }
    line("reference", new ReferenceBackend().description().device() + "; double precision");
    try {
      OpenCl.devices().forEach(device -> line("opencl " + device.index(), describe(device)));
    } catch (OpenClUnavailableException e) {
      line("opencl", "none: " + e.getMessage());
    }
    line(
        "auto", BackendOptions.automaticDevice().map(gpu -> "opencl " + gpu.index()).orElse("cpu"));
    return 0;
  }

  private void line(String backend, String description) {
    out().printf(Locale.ROOT, "%-11s%s%n", backend, description);
  }

  private static String describe(Device device) {
    return "%s (%s); %s device with %s compute units and %s MiB; %s precision"
        .formatted(
            device.name(),
            device.platform(),
            device.type(),
            device.computeUnits(),
            device.memoryBytes() >> 20,
            Names.of(device.bestPrecision()));
  }
}
