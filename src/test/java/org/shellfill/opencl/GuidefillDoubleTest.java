package org.shellfill.opencl;

import net.jqwik.api.lifecycle.AfterContainer;
import org.junit.jupiter.api.Assumptions;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.strip.Precision;

class GuidefillDoubleTest extends GuidefillTwinContract {

  private static OpenClBackend shared;

  @AfterContainer
  static void close() {
    if (shared != null) {
      shared.close();
    }
  }

  @Override
  OpenClBackend backend() {
    if (shared == null) {
      Assumptions.assumeTrue(TestDevice.get().hasDoubles(), "the device has no double precision");
      shared = new OpenClBackend(TestDevice.get(), Precision.DOUBLE);
    }
    return shared;
  }

  /** Averaging magnifies no error; 1000 roundings of a value near 256 cover dozens of shells. */
  @Override
  double rounding() {
    return 1000 * 256 * Precision.DOUBLE.epsilon();
  }

  @Override
  double settledChange() {
    return ShellSolver.jacobi().tolerance();
  }
}
