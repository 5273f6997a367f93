package org.shellfill.opencl;

import org.junit.jupiter.api.Assumptions;

/** The device for tests. Without one they skip, or fail if {@code opencl.required} is true. */
public final class TestDevice {

  private static boolean announced;

  private TestDevice() {}

  public static Device get() {
    try {
      return OpenCl.preferredDevice();
    } catch (OpenClUnavailableException e) {
      if (Boolean.getBoolean("opencl.required")) {
        throw new AssertionError("opencl.required is true, but " + e.getMessage(), e);
      }
      announce(e.getMessage());
      return Assumptions.abort(e.getMessage());
    }
  }

  /** Maven counts skipped tests, but does not print their reasons. */
  private static synchronized void announce(String reason) {
    if (!announced) {
      announced = true;
      System.err.println("Skipping the OpenCL tests: " + reason);
    }
  }
}
