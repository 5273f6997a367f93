package org.shellfill.opencl;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

class OpenClDoubleTest extends OpenClTwinContract {

  @Override
  OpenClBackend open(Device device) {
    assumeTrue(device.hasDoubles(), device.name() + " has no double precision");
    return new OpenClBackend(device);
  }

  @Override
  protected double tolerance() {
    return 1e-10;
  }
}
