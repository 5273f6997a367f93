package org.shellfill.strip.cpu;

class PlainTwinTest extends CpuTwinContract {

  @Override
  KernelChoice choice() {
    return KernelChoice.plain("under test");
  }
}
