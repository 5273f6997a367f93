package org.shellfill.image;

/** A flat array of samples in their own type, read and written as doubles. */
abstract class Samples {

  static Samples allocate(SampleType type, int length) {
    return switch (type) {
      case UINT8 -> new Bytes(new byte[length]);
      case UINT16, INT16 -> new Shorts(new short[length], type);
      case FLOAT32 -> new Floats(new float[length]);
      case FLOAT64 -> new Doubles(new double[length]);
    };
  }

  abstract double get(int index);

  /** Whole-number types round and clamp. */
  abstract void set(int index, double value);

  abstract Samples copy();

  /** The array itself, for the codecs to read and fill in bulk. */
  abstract Object array();

  static final class Bytes extends Samples {
    private final byte[] array;

    Bytes(byte[] array) {
      this.array = array;
    }

    @Override
    double get(int index) {
      return Byte.toUnsignedInt(array[index]);
    }

    @Override
    void set(int index, double value) {
      array[index] = (byte) SampleType.UINT8.round(value);
    }

    @Override
    Samples copy() {
      return new Bytes(array.clone());
    }

    @Override
    Object array() {
      return array;
    }
  }

  static final class Shorts extends Samples {
    private final short[] array;
    private final SampleType type;

    Shorts(short[] array, SampleType type) {
      this.array = array;
      this.type = type;
    }

    @Override
    double get(int index) {
      return type == SampleType.INT16 ? array[index] : Short.toUnsignedInt(array[index]);
    }

    @Override
    void set(int index, double value) {
      array[index] = (short) type.round(value);
    }

    @Override
    Samples copy() {
      return new Shorts(array.clone(), type);
    }

    @Override
    Object array() {
      return array;
    }
  }

  static final class Floats extends Samples {
    private final float[] array;

    Floats(float[] array) {
      this.array = array;
    }

    @Override
    double get(int index) {
      return array[index];
    }

    @Override
    void set(int index, double value) {
      array[index] = (float) value;
    }

    @Override
    Samples copy() {
      return new Floats(array.clone());
    }

    @Override
    Object array() {
      return array;
    }
  }

  static final class Doubles extends Samples {
    private final double[] array;

    Doubles(double[] array) {
      this.array = array;
    }

    @Override
    double get(int index) {
      return array[index];
    }

    @Override
    void set(int index, double value) {
      array[index] = value;
    }

    @Override
    Samples copy() {
      return new Doubles(array.clone());
    }

    @Override
    Object array() {
      return array;
    }
  }
}
