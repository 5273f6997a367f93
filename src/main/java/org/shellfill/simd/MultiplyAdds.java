package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * A core at its peak: nothing but multiply-adds in registers, in enough chains to hide their
 * latency. It needs the Vector API, and is public only for the benchmarks.
 */
public final class MultiplyAdds implements IntToDoubleFunction {

  private static final int CHAINS = 12;

  private final double one;

  /** The caller passes 1, so that the compiler cannot know it. */
  public MultiplyAdds(double one) {
    this.one = one;
  }

  /** Makes {@code count} multiply-adds, a multiple of 96, and returns how many the sums show. */
  @Override
  public double applyAsDouble(int count) {
    DoubleVector unit = DoubleVector.broadcast(SPECIES, one);
    // Chains that began alike would be merged.
    DoubleVector x0 = DoubleVector.zero(SPECIES);
    DoubleVector x1 = x0.add(unit);
    DoubleVector x2 = x1.add(unit);
    DoubleVector x3 = x2.add(unit);
    DoubleVector x4 = x3.add(unit);
    DoubleVector x5 = x4.add(unit);
    DoubleVector x6 = x5.add(unit);
    DoubleVector x7 = x6.add(unit);
    DoubleVector x8 = x7.add(unit);
    DoubleVector x9 = x8.add(unit);
    DoubleVector x10 = x9.add(unit);
    DoubleVector x11 = x10.add(unit);
    for (int round = count / (CHAINS * LANES); round > 0; round--) {
      x0 = x0.fma(unit, unit);
      x1 = x1.fma(unit, unit);
      x2 = x2.fma(unit, unit);
      x3 = x3.fma(unit, unit);
      x4 = x4.fma(unit, unit);
      x5 = x5.fma(unit, unit);
      x6 = x6.fma(unit, unit);
      x7 = x7.fma(unit, unit);
      x8 = x8.fma(unit, unit);
      x9 = x9.fma(unit, unit);
      x10 = x10.fma(unit, unit);
      x11 = x11.fma(unit, unit);
    }
    DoubleVector sum =
        x0.add(x1)
            .add(x2)
            .add(x3)
            .add(x4)
            .add(x5)
            .add(x6)
            .add(x7)
            .add(x8)
            .add(x9)
            .add(x10)
            .add(x11);
    return sum.reduceLanes(VectorOperators.ADD) - one * LANES * CHAINS * (CHAINS - 1) / 2;
  }
}
