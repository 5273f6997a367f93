package org.shellfill.opencl;

import org.shellfill.strip.Precision;

/**
 * An OpenCL device of this machine.
 *
 * @param index its place in {@link OpenCl#devices()}, from 0
 * @param platform the name of its driver
 */
public record Device(
    int index,
    String name,
    String platform,
    Type type,
    int computeUnits,
    long memoryBytes,
    boolean hasDoubles) {

  /** The kind of hardware. */
  public enum Type {
    CPU,
    GPU,
    OTHER
  }

  /** Double where the device has it, single otherwise. */
  public Precision bestPrecision() {
    return hasDoubles ? Precision.DOUBLE : Precision.SINGLE;
  }
}
