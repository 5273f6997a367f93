package org.shellfill.opencl;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.strip.Precision;
import org.shellfill.strip.ScanContract;

class DeviceScanTest {

  @ParameterizedTest
  @CsvSource({"DOUBLE, 16", "SINGLE, 256"})
  void agreesWithElimination(Precision precision, int groupSize) {
    Device device = TestDevice.get();
    assumeTrue(precision == Precision.SINGLE || device.hasDoubles(), "no double precision");
    try (var backend =
        new OpenClBackend(device, precision, new Session(device, precision, groupSize))) {
      ScanContract.check(backend.scan(), precision);
    }
  }
}
