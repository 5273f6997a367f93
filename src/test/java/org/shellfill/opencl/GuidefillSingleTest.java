package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.AfterContainer;
import org.shellfill.strip.Precision;

/** Runs as on a GPU without doubles, in work groups of a GPU's size, whatever the device. */
class GuidefillSingleTest extends GuidefillTwinContract {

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
      Device device = TestDevice.get();
      Session session = new Session(device, Precision.SINGLE, Session.GPU_GROUP);
      shared = new OpenClBackend(device, Precision.SINGLE, session);
    }
    return shared;
  }

  /** Roundings add up like a random walk; 64 of a value near 256 are 0.002 grey levels. */
  @Override
  double rounding() {
    return 64 * 256 * Precision.SINGLE.epsilon();
  }

  @Override
  double settledChange() {
    return 2 * 256 * Precision.SINGLE.epsilon();
  }

  @Example
  void theKernelsNameNoDoubleTypeOrLiteral() {
    String code =
        DeviceGuidefill.KERNELS
            .source()
            .replaceAll("(?s)#ifdef DOUBLE_PRECISION.*?#else", "")
            .replaceAll("//.*", "");

    assertThat(code)
        .doesNotContain("double")
        .doesNotContainPattern("\\b\\d+(\\.\\d*|[ep]-?\\d+)\\b");
  }
}
