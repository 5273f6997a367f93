package org.shellfill.experiment.leastblur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.Strip;

/**
 * Fills a periodic strip with weights of either sign. A row's system is then not diagonally
 * dominant, but it is circulant, so each row is solved exactly in its Fourier coefficients.
 */
final class SignedFill {

  private SignedFill() {}

  /** Row {@code row} of a strip whose width is a power of two. No tap may read a row above. */
  static double[] row(List<Tap> taps, int width, Strip.KnownPixels known, int row) {
    int depth = -taps.stream().mapToInt(Tap::dy).min().orElseThrow();
    double[][] kernels = new double[depth + 1][width];
    taps.forEach(tap -> kernels[-tap.dy()][Math.floorMod(-tap.dx(), width)] += tap.weight());
    List<Complex[]> symbols = Arrays.stream(kernels).map(SignedFill::spectrum).toList();
    List<Complex[]> below = new ArrayList<>();
    for (int down = 0; down < depth; down++) {
      int knownRow = -down;
      below.add(
          spectrum(IntStream.range(0, width).mapToDouble(x -> known.at(x, knownRow)).toArray()));
    }
    for (int filled = 0; filled < row; filled++) {
      below.add(0, next(symbols, below));
      below.remove(depth);
    }
    return Arrays.stream(transformer().transform(below.get(0), TransformType.INVERSE))
        .mapToDouble(Complex::getReal)
        .toArray();
  }

  /** Both lists run downwards: the symbols from the row being filled, the rows from just below. */
  private static Complex[] next(List<Complex[]> symbols, List<Complex[]> below) {
    Complex[] next = new Complex[symbols.get(0).length];
    for (int wave = 0; wave < next.length; wave++) {
      Complex sum = Complex.ZERO;
      for (int down = 1; down < symbols.size(); down++) {
        sum = sum.add(symbols.get(down)[wave].multiply(below.get(down - 1)[wave]));
      }
      next[wave] = sum.divide(Complex.ONE.subtract(symbols.get(0)[wave]));
    }
    return next;
  }

  private static Complex[] spectrum(double[] row) {
    return transformer().transform(row, TransformType.FORWARD);
  }

  private static FastFourierTransformer transformer() {
    return new FastFourierTransformer(DftNormalization.STANDARD);
  }
}
