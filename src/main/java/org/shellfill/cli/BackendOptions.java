package org.shellfill.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.OpenClBackend;
import org.shellfill.opencl.OpenClUnavailableException;
import org.shellfill.strip.Precision;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.CpuBackend;
import picocli.CommandLine.Option;

/** The options that choose what computes. */
final class BackendOptions {

  private static final int MAX_THREADS = 1024;

  enum Kind {
    AUTO,
    CPU,
    REFERENCE,
    OPENCL
  }

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "auto (the default), cpu, reference or opencl. Auto takes a GPU that has double"
              + " precision, or else cpu.")
  private Kind kind = Kind.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one a core. The numbers do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--device",
      paramLabel = "N",
      description = "For opencl: a number from 'shellfill devices'. Default: the first GPU.")
  private @Nullable Integer device;

  @Option(
      names = "--precision",
      paramLabel = "NAME",
      description = "For opencl: single or double. Default: double where the device has it.")
  private @Nullable Precision precision;

  int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** The options that make another JVM choose what this one did. */
  List<String> pinnedTo(StripBackend.Description chosen) {
    List<String> options = new ArrayList<>(List.of("--backend", chosen.name()));
    options.addAll(List.of("--precision", Names.of(chosen.precision())));
    if (device != null) {
      options.addAll(List.of("--device", device.toString()));
    }
    return options;
  }

  boolean asksForOpenCl() {
    return kind == Kind.OPENCL;
  }

  /** Refuses every back end but the CPU's, for a method that has no other. */
  void requireCpu(String method) {
    if (kind != Kind.AUTO && kind != Kind.CPU) {
      throw new BadInputException(
          method + " has no " + Names.of(kind) + " back end; use --backend cpu");
    }
    checkDeviceOptions();
  }

  private void checkDeviceOptions() {
    if (kind != Kind.OPENCL && (device != null || precision == Precision.SINGLE)) {
      throw new BadInputException("--device and --precision single need --backend opencl");
    }
  }

  StripBackend open() {
    int workers = threads();
    checkDeviceOptions();
    return switch (kind) {
      case CPU -> new CpuBackend(workers);
      case REFERENCE -> new ReferenceBackend();
      case OPENCL -> openCl();
      case AUTO ->
          automaticDevice()
              .<StripBackend>map(OpenClBackend::new)
              .orElseGet(() -> new CpuBackend(workers));
    };
  }

  /** The device that {@code auto} takes. A CPU device is slower than our own CPU kernels. */
  static Optional<Device> automaticDevice() {
    try {
      return OpenCl.devices().stream()
          .filter(candidate -> candidate.type() == Device.Type.GPU && candidate.hasDoubles())
          .findFirst();
    } catch (OpenClUnavailableException none) {
      return Optional.empty();
    }
  }

  OpenClBackend openCl() {
    List<Device> devices = OpenCl.devices();
    if (device != null && (device < 0 || device >= devices.size())) {
      throw new BadInputException(
          "there is no OpenCL device " + device + "; 'shellfill devices' lists them");
    }
    Device chosen = device == null ? OpenCl.preferredDevice() : devices.get(device);
    return Input.checked(
        () ->
            new OpenClBackend(
                chosen, Objects.requireNonNullElse(precision, chosen.bestPrecision())));
  }

  static String describe(StripBackend backend) {
    StripBackend.Description description = backend.description();
    return "%s (%s), %s precision"
        .formatted(description.name(), description.device(), Names.of(description.precision()));
  }
}
