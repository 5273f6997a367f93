package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.cpu.Kernels.Slice;

/** A whole period of one {@link Octave}, which holds all finer ones. For one thread at a time. */
final class FineOctaves {

  /** A period then takes 8 KB, which stays in the first-level cache. */
  static final int MAX_COUNT = 10;

  private final RoughData data;
  private final Kernels kernels;

  /** From octave 1 on, each with a period of the octave before. */
  private final Octave[] octaves;

  private final double[][] before;

  /** Up to octave {@code count}, which is at least 1. */
  FineOctaves(RoughData data, int count, Kernels kernels) {
    this.data = data;
    this.kernels = kernels;
    octaves = new Octave[count];
    before = new double[count][];
    Arrays.setAll(octaves, index -> new Octave(data, index + 1, 1 << index));
    Arrays.setAll(before, index -> new double[1 << index]);
  }

  int period() {
    return 1 << octaves.length;
  }

  /** out[i] = w<sub>s</sub>((i + shift) / period). */
  void evaluate(double shift, double[] out) {
    before[0][0] = data.weierstrass(shift);
    for (int index = 0; index < octaves.length; index++) {
      Octave octave = octaves[index];
      Slice period = Slice.of(index + 1 < octaves.length ? before[index + 1] : out);
      int half = before[index].length;
      Phase phase = octave.phase(shift);
      kernels.weightedSum(octave.terms(before[index], phase), 0, period, half);
      kernels.weightedSum(
          octave.terms(before[index], phase.opposite()), 0, period.from(half), half);
    }
  }
}
