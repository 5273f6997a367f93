package org.shellfill.simd;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape in use. It must be a constant for HotSpot to keep vectors in registers. */
final class Lanes {

  /** At most 512 bits, so that four vectors stay within the kernels' overrun. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.vectorBitSize() > 512
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  /** 0, 1, 2, … */
  static final double[] INDICES = IntStream.range(0, LANES).asDoubleStream().toArray();

  private Lanes() {}
}
