package org.shellfill.strip.cpu;

import org.shellfill.strip.RoughData;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * One step of the Weierstrass function's recursion on a shifted dyadic row. Immutable.
 *
 * <p>Let W<sub>k</sub>(i) = w<sub>s</sub>((i + shift) / 2<sup>k</sup>), which has period
 * 2<sup>k</sup>. Then W<sub>k</sub>(i) = 2<sup>-s</sup>·(W<sub>k−1</sub>(i) + cos 2π(i + shift) /
 * 2<sup>k</sup>), so each piece of one octave gives two of the next, half a period apart.
 */
final class Octave {

  private final int number;
  private final double ratio;
  private final double[] cosines;
  private final double[] sines;

  /** Octave k, for pieces of this length. */
  Octave(RoughData data, int k, int length) {
    number = k;
    ratio = StrictMath.pow(2, -data.s());
    cosines = new double[length];
    sines = new double[length];
    for (int i = 0; i < length; i++) {
      Phase phase = phase(i);
      cosines[i] = phase.cos();
      sines[i] = phase.sin();
    }
  }

  /** The phase of this octave's cosine, so many columns from zero. */
  Phase phase(double columns) {
    return Phase.ofTurns(Math.scalb(columns, -number));
  }

  /** The piece whose first column has this phase, from that piece of the octave before. */
  Term[] terms(double[] before, Phase start) {
    return new Term[] {
      Slice.of(before).times(ratio),
      Slice.of(cosines).times(ratio * start.cos()),
      Slice.of(sines).times(-ratio * start.sin())
    };
  }
}
