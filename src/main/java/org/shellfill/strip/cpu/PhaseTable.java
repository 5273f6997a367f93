package org.shellfill.strip.cpu;

import org.shellfill.strip.cpu.Kernels.Matrix;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * Cosines and sines at equal steps, one row for each term of a series. Each doubling of a row is
 * one rotation, so rounding grows only with the logarithm of its length.
 */
final class PhaseTable {

  /** Rows a power of two apart would compete for the same cache sets. */
  private static final int PADDING = 8;

  /** A shorter rotation does not repay a kernel call. */
  private static final int MIN_KERNEL_LENGTH = 32;

  private final Kernels kernels;
  private final int terms;
  private final int length;
  private final int stride;
  private final double[] cos;
  private final double[] sin;

  /** The length is a power of two. */
  PhaseTable(int terms, int length, Kernels kernels) {
    this.kernels = kernels;
    this.terms = terms;
    this.length = length;
    stride = length + PADDING;
    cos = new double[terms * stride];
    sin = new double[terms * stride];
  }

  void start(int term, double amplitude, Phase phase) {
    cos[term * stride] = amplitude * phase.cos();
    sin[term * stride] = amplitude * phase.sin();
  }

  /** Completes a row whose step, doubled j times, is {@code doublings[first + j]}. */
  void extend(int term, Phase[] doublings, int first) {
    for (int known = 1, octave = first; known < length; known *= 2, octave++) {
      rotate(term * stride, known, doublings[octave]);
    }
  }

  Matrix cosines() {
    return new Matrix(Slice.of(cos), stride, terms, length);
  }

  Matrix sines() {
    return new Matrix(Slice.of(sin), stride, terms, length);
  }

  private void rotate(int from, int count, Phase by) {
    if (count < MIN_KERNEL_LENGTH) {
      for (int i = from; i < from + count; i++) {
        cos[i + count] = cos[i] * by.cos() - sin[i] * by.sin();
        sin[i + count] = sin[i] * by.cos() + cos[i] * by.sin();
      }
    } else {
      Term[] toCos = {Slice.of(cos).times(by.cos()), Slice.of(sin).times(-by.sin())};
      Term[] toSin = {Slice.of(sin).times(by.cos()), Slice.of(cos).times(by.sin())};
      kernels.weightedSum(toCos, from, new Slice(cos, from + count), count);
      kernels.weightedSum(toSin, from, new Slice(sin, from + count), count);
    }
  }
}
