package org.shellfill.strip.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

class VectorTwinTest extends CpuTwinContract {

  @Override
  KernelChoice choice() {
    KernelChoice best = KernelChoice.best();
    // An unsuitable JVM is a reason to skip. Kernels that fail to load are a fault.
    assertThat(best.description()).doesNotContain("do not load");
    assumeFalse(best.kernels() instanceof PlainKernels, best.description());
    return best;
  }
}
