package org.shellfill.bench.solvers;

import org.jspecify.annotations.Nullable;
import org.shellfill.opencl.OpenCl;
import org.shellfill.opencl.OpenClBackend;

/** An OpenCL device that opens at first use, so that no driver runs beside a CPU solver. */
final class LazyDevice implements AutoCloseable {

  private final int index;
  private @Nullable OpenClBackend backend;

  LazyDevice(int index) {
    this.index = index;
  }

  OpenClBackend backend() {
    if (backend == null) {
      backend = new OpenClBackend(OpenCl.devices().get(index));
    }
    return backend;
  }

  @Override
  public void close() {
    if (backend != null) {
      backend.close();
    }
  }
}
