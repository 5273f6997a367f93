package org.shellfill.experiment.blur;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Mollifier;
import org.shellfill.walk.Law;
import org.shellfill.walk.StoppedWalk;

/**
 * One row of a square that is inpainted from a white band on black, the same in all known rows.
 *
 * @param band how many columns in the middle are white
 */
record Pulse(GuidedMethod method, int size, int band, int row) {

  double[] inpainted(StripBackend backend) {
    Strip strip = new Strip(size, new Rule.Uniform(method.stencil()), (x, y) -> known(x));
    return backend.fill(strip, row).get(0);
  }

  double[] asPrinted() {
    return mollified(Mollifier.asPrinted(method.stencil(), row));
  }

  double[] centred() {
    return mollified(Mollifier.centred(method.stencil(), row));
  }

  /** The row by the exact law of the stopped walk (HHS 2018, eq. 45). */
  double[] walked() {
    Law law = new StoppedWalk(method.stencil(), row).law();
    return along(column -> law.expected((x, y) -> known(column + x)));
  }

  double depth() {
    return (double) row / size;
  }

  static double largestGap(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(column -> Math.abs(one[column] - other[column]))
        .reduce(0, Math::max);
  }

  private double[] mollified(Mollifier mollifier) {
    return along(x -> mollifier.periodicWeight(first() - x, first() + band - 1 - x, size));
  }

  private double[] along(IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  private double known(int column) {
    return Math.floorMod(column - first(), size) < band ? 1 : 0;
  }

  private int first() {
    return (size - band) / 2;
  }
}
