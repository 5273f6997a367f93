package org.shellfill.strip;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;

/**
 * Measures a stencil's transport direction from pixels: a dot on the boundary is inpainted into a
 * line (HHS 2018, Figure 28), and a straight line is fitted through the centres of its rows.
 *
 * <p>The strip is periodic, so a row's centre is its circular mean. That is unbiased only while the
 * line is narrow beside the strip, so the strip is widened until the pixels show that it is. Lines
 * that need the widest strips are very shallow, and a few rows fix their angle.
 */
public final class StretchedDot {

  public static final int DOT_RADIUS = 3;

  /** At this concentration the skew of a row biases the angle by less than 0.01°. */
  private static final double NARROW = 0.95;

  private static final int LEAST_WIDTH = 256;
  private static final int GREATEST_WIDTH = 1 << 20;
  private static final int PIXEL_BUDGET = 1 << 19;
  private static final int LEAST_ROWS = 8;

  /** A row's total ink, and its first Fourier coefficient. */
  private record Ink(double mass, Complex moment) {}

  private StretchedDot() {}

  /** A strip that is blank but for a dot of value 1 on the boundary. */
  public static Strip scene(Stencil stencil, int width, int dotColumn) {
    return new Strip(
        width,
        new Rule.Uniform(stencil),
        (column, row) -> Math.hypot(column - dotColumn, row) <= DOT_RADIUS ? 1 : 0);
  }

  /** The angle of the inpainted line; empty if the dot spreads over even the widest strip. */
  public static Optional<Angle> measure(Stencil stencil, StripBackend backend) {
    // A stencil that skips rows leaves a staircase, which takes many steps to average out.
    int rowsToAverage = 48 * stencil.pruned().depth();
    for (int width = Math.max(LEAST_WIDTH, 16 * stencil.reach());
        width <= GREATEST_WIDTH;
        width *= 4) {
      int height = Math.max(rowsToAverage, 128);
      if (stencil.weightWhere(tap -> tap.dy() < 0) < 0.5) {
        height = Math.max(LEAST_ROWS, Math.min(height, PIXEL_BUDGET / width));
      }
      Strip strip = scene(stencil, width, width / 2);
      List<Ink> rows = ink(backend.fill(strip, IntStream.rangeClosed(1, height).toArray()), width);
      if (rows.stream().allMatch(row -> row.moment().abs() >= NARROW * row.mass())) {
        return fit(rows, width);
      }
    }
    return Optional.empty();
  }

  private static List<Ink> ink(List<double[]> rows, int width) {
    double[] cosines = new double[width];
    double[] sines = new double[width];
    for (int column = 0; column < width; column++) {
      cosines[column] = StrictMath.cos(2 * Math.PI * column / width);
      sines[column] = StrictMath.sin(2 * Math.PI * column / width);
    }
    return rows.stream().map(row -> ink(row, cosines, sines)).toList();
  }

  private static Ink ink(double[] row, double[] cosines, double[] sines) {
    double mass = 0;
    double real = 0;
    double imaginary = 0;
    for (int column = 0; column < row.length; column++) {
      mass += row[column];
      real += row[column] * cosines[column];
      imaginary += row[column] * sines[column];
    }
    return new Ink(mass, new Complex(real, imaginary));
  }

  /** Least squares of centre on row, weighted by ink, past the quarter that remembers the dot. */
  private static Optional<Angle> fit(List<Ink> rows, int width) {
    int first = rows.size() / 4;
    double mass = 0;
    double rowMoment = 0;
    for (int row = first; row < rows.size(); row++) {
      mass += rows.get(row).mass();
      rowMoment += rows.get(row).mass() * row;
    }
    double phase = 0;
    double covariance = 0;
    double variance = 0;
    for (int row = first; row < rows.size(); row++) {
      Ink ink = rows.get(row);
      if (ink.mass() > 1e-9 * mass) {
        phase += Math.IEEEremainder(ink.moment().getArgument() - phase, 2 * Math.PI);
        double height = row - rowMoment / mass;
        covariance += ink.mass() * height * phase * width / (2 * Math.PI);
        variance += ink.mass() * height * height;
      }
    }
    return variance > 0
        ? Optional.of(Angle.ofLine(new Offset(covariance, variance)))
        : Optional.empty();
  }
}
