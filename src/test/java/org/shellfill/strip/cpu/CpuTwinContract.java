package org.shellfill.strip.cpu;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.shellfill.strip.BackendTwinContract;
import org.shellfill.strip.StripBackend;

/** The twin contract for one set of kernels. */
abstract class CpuTwinContract extends BackendTwinContract {

  private CpuBackend backend;

  abstract KernelChoice choice();

  @BeforeEach
  void open() {
    backend = new CpuBackend(2, choice());
  }

  @AfterEach
  void close() {
    if (backend != null) {
      backend.close();
    }
  }

  @Override
  protected StripBackend backend() {
    return backend;
  }

  @Override
  protected double tolerance() {
    return 1e-10;
  }
}
