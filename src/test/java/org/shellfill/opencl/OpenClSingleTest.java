package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.shellfill.strip.Precision;

/** Runs as on a GPU without doubles, in work groups of a GPU's size, whatever the device. */
class OpenClSingleTest extends OpenClTwinContract {

  @Override
  OpenClBackend open(Device device) {
    Session session = new Session(device, Precision.SINGLE, Session.GPU_GROUP);
    return new OpenClBackend(device, Precision.SINGLE, session);
  }

  /**
   * Averaging magnifies no error, and each row adds about one rounding of a value near 1. Over up
   * to 512 rows these add up like a random walk, to about 23 roundings; this allows 64, or 8e-6.
   */
  @Override
  protected double tolerance() {
    return 64 * Precision.SINGLE.epsilon();
  }

  @Test
  void theKernelsNameNoDoubleTypeOrLiteral() {
    String code =
        OpenClBackend.KERNELS
            .source()
            .replaceAll("(?s)#ifdef DOUBLE_PRECISION.*?#else", "")
            .replaceAll("//.*", "");

    assertThat(code)
        .doesNotContain("double")
        .doesNotContainPattern("\\b\\d+(\\.\\d*|[ep]-?\\d+)\\b");
  }

  @Test
  void aDeviceWithoutDoublesUsesSingleAndRefusesDouble() {
    Device real = TestDevice.get();
    Device limited =
        new Device(real.index(), "Small GPU", real.platform(), Device.Type.GPU, 1, 1, false);

    try (OpenClBackend backend = new OpenClBackend(limited)) {
      assertThat(backend.description().precision()).isEqualTo(Precision.SINGLE);
    }
    assertThatThrownBy(() -> new OpenClBackend(limited, Precision.DOUBLE))
        .isInstanceOf(OpenClUnavailableException.class)
        .hasMessageContaining("Small GPU has no double precision");
  }
}
