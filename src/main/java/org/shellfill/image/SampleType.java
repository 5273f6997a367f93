package org.shellfill.image;

/** How one channel of one pixel is stored. */
public enum SampleType {
  UINT8(1, 0, 255),
  UINT16(2, 0, 65535),
  INT16(2, Short.MIN_VALUE, Short.MAX_VALUE),
  FLOAT32(4, -Float.MAX_VALUE, Float.MAX_VALUE),
  FLOAT64(8, -Double.MAX_VALUE, Double.MAX_VALUE);

  private final int bytes;
  private final double min;
  private final double max;

  SampleType(int bytes, double min, double max) {
    this.bytes = bytes;
    this.min = min;
    this.max = max;
  }

  public int bytes() {
    return bytes;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** The nearest whole number that this type can hold. */
  int round(double value) {
    return (int) Math.rint(value < min ? min : value > max ? max : value);
  }
}
