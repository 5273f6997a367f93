package org.shellfill.opencl;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** Fills strips and measures their errors on an OpenCL device. */
public final class OpenClBackend implements StripBackend {

  private final Description description;

  /** In double precision where the device has it, and in single otherwise. */
  public OpenClBackend(Device device) {
    this(device, device.bestPrecision());
  }

  public OpenClBackend(Device device, Precision precision) {
    description =
        new Description(
            "opencl", device.name() + precision.name().toLowerCase(Locale.ROOT), precision);
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public List<double[]> fill(Strip strip, int... rows) {
    throw new UnsupportedOperationException("the OpenCL back end has no kernels");
  }

  @Override
  public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
    throw new UnsupportedOperationException("the OpenCL back end has no kernels");
  }
}
