package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.COEFFICIENTS;
import static org.shellfill.strip.cpu.FoldedKernels.COEFFICIENT_STRIDE;
import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * The data (HHS 2018, eq. 85) without its fine octaves, as polynomials that match it to rounding.
 *
 * <p>The step's corners lie at the ends of folds. So one cut into arcs, which shrink towards both
 * ends as those of {@link StepRow} do, serves every fold. Positions are in pixels. Immutable.
 */
final class SmoothPart {

  /**
   * An arc then spans at most an eighth of a cosine's period, where the polynomial errs by 10⁻²⁰.
   */
  private static final int ARCS_A_FINE_PERIOD = 4;

  private final RoughData data;
  private final int size;
  private final int foldLength;
  private final double[] amplitudes;

  /** Where each arc ends. The first and the last touch a corner, and have no polynomial. */
  private final double[] ends;

  private final Arc[] inner;

  SmoothPart(ModelProblem problem, int finePeriod) {
    data = problem.data();
    size = problem.size();
    foldLength = size / FOLDS;
    amplitudes = new double[Integer.numberOfTrailingZeros(size / finePeriod)];
    Arrays.setAll(amplitudes, term -> StrictMath.pow(2, -data.s() * (term + 1)));
    ends = cut((double) finePeriod / ARCS_A_FINE_PERIOD);
    inner = new Arc[ends.length - 2];
    Arrays.setAll(inner, index -> between(ends[index], ends[index + 1]));
  }

  private double[] cut(double longest) {
    double[] half =
        DoubleStream.iterate(
                StepRow.NEAR * size,
                end -> end <= foldLength / 2.0,
                end -> end + Math.min(longest, StepRow.arcLength(end)))
            .toArray();
    return DoubleStream.concat(Arrays.stream(half), DoubleStream.of(0))
        .flatMap(end -> DoubleStream.of(end, foldLength - end))
        .filter(end -> end > 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The first arc that does not end before this position. */
  int firstArcReaching(int position) {
    int found = Arrays.binarySearch(ends, position);
    return found >= 0 ? found : -found - 1;
  }

  /** The least whole i with i + fraction past an arc. Adding the two would round them. */
  int firstPast(int index, double fraction) {
    int whole = (int) ends[index];
    return fraction >= ends[index] - whole ? whole : whole + 1;
  }

  /** The arc of this number, or beside a corner one that holds only at {@code position}. */
  Arc arc(int index, double position) {
    if (index > 0 && index <= inner.length) {
      return inner[index - 1];
    }
    return new Arc(position, 1, fold -> new double[] {at(fold, position)});
  }

  private Arc between(double from, double to) {
    double centre = (from + to) / 2;
    double radius = (to - from) / 2;
    return new Arc(
        centre, radius, fold -> Chebyshev.interpolate(t -> near(fold, centre, t * radius)));
  }

  private double at(int fold, double position) {
    double x = (fold * foldLength + position) / size;
    return cosines(x, 0) + data.stepHeight() * data.step(x);
  }

  /** The offset is kept apart from the centre, since their sum would be rounded. */
  private double near(int fold, double centre, double offset) {
    double x = (fold * foldLength + centre) / size;
    double dx = offset / size;
    double outside = Math.max(StepRow.RISE - x - dx, x - StepRow.FALL + dx);
    return cosines(x, dx) + (outside > 0 ? StepRow.flank(outside, data) : data.stepHeight());
  }

  private double cosines(double x, double dx) {
    double sum = 0;
    for (int term = amplitudes.length - 1; term >= 0; term--) {
      double turns = Math.scalb(x, term);
      sum += amplitudes[term] * Phase.cosOfTurns(turns - Math.rint(turns) + Math.scalb(dx, term));
    }
    return sum;
  }

  /** For each fold, the values at centre + t·radius as a polynomial in t from −1 to 1. */
  static final class Arc {
    private final double centre;
    private final double inverseRadius;

    /** Each power holds the folds twice over, so that they can be read from any one on. */
    private final double[] coefficients = new double[COEFFICIENTS * COEFFICIENT_STRIDE];

    private Arc(double centre, double radius, IntFunction<double[]> polynomialOfFold) {
      this.centre = centre;
      inverseRadius = 1 / radius;
      for (int fold = 0; fold < FOLDS; fold++) {
        double[] polynomial = polynomialOfFold.apply(fold);
        for (int power = 0; power < polynomial.length; power++) {
          coefficients[power * COEFFICIENT_STRIDE + fold] = polynomial[power];
          coefficients[power * COEFFICIENT_STRIDE + fold + FOLDS] = polynomial[power];
        }
      }
    }

    /** The t of each pixel, from the one at position + fraction on. */
    Ramp argument(int position, double fraction) {
      return new Ramp((position - centre + fraction) * inverseRadius, inverseRadius);
    }

    Slice fromFold(int fold) {
      return new Slice(coefficients, fold);
    }
  }
}
