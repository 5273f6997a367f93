package org.shellfill.bench.strip;

import java.util.Arrays;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.OpenClBackend;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.CpuBackend;

/** The back ends that are compared. */
enum Backend {
  REFERENCE,
  CPU,
  OPENCL;

  /** The reference is too slow for more, and costs the same for each pixel at any size. */
  static final int REFERENCE_SIZE = 128;

  static Backend named(String name) {
    return Arrays.stream(values())
        .filter(backend -> backend.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no back end '" + name + "'; choose from reference, cpu and opencl"));
  }

  String label() {
    return Names.of(this);
  }

  StripBackend open(int device) {
    return switch (this) {
      case REFERENCE -> new ReferenceBackend();
      case CPU -> new CpuBackend(Runtime.getRuntime().availableProcessors());
      case OPENCL -> new OpenClBackend(OpenCl.devices().get(device));
    };
  }
}
