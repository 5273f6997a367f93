package org.shellfill.experiment.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** Sums over ghost pixels, formed without equivalent weights so that they can check them. */
final class GhostSums {

  private static final int NOISE_WIDTH = 61;

  private GhostSums() {}

  static double sum(List<WeightedPoint> points, ToDoubleFunction<Offset> function) {
    return points.stream()
        .mapToDouble(at -> at.weight() * function.applyAsDouble(at.offset()))
        .sum();
  }

  static double mean(List<WeightedPoint> points, ToDoubleFunction<Offset> function) {
    return sum(points, function) / sum(points, at -> 1);
  }

  /** The share of the pixel (dx, dy), from its bilinear basis function (HHS 2018, eq. 9). */
  static double share(List<WeightedPoint> points, int dx, int dy) {
    return mean(points, at -> hat(at.dx() - dx) * hat(at.dy() - dy));
  }

  /**
   * Fills one row over noise, and returns the furthest that a pixel lies from the average of its
   * ghost pixels. In a semi-implicit method those read the filled row too.
   */
  static double residual(List<WeightedPoint> points, long seed, StripBackend backend) {
    Stencil stencil = Stencil.of(points);
    int depth = 2 - (int) points.stream().mapToDouble(at -> at.offset().dy()).min().orElseThrow();
    Random random = new Random(seed);
    double[][] below = new double[depth + 1][];
    Arrays.setAll(below, rows -> random.doubles(NOISE_WIDTH).toArray());
    Strip strip =
        new Strip(NOISE_WIDTH, new Rule.Uniform(stencil), (column, row) -> below[1 - row][column]);
    below[0] = backend.fill(strip, 1).get(0);
    return IntStream.range(0, NOISE_WIDTH)
        .mapToDouble(x -> below[0][x] - mean(points, at -> ghost(below, x, at)))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** The value at an offset from a column of the top row, where {@code below[k]} is k rows down. */
  private static double ghost(double[][] below, int column, Offset offset) {
    int row = (int) -offset.dy();
    double upper = alongRow(below[row], column, offset.dx());
    double lower = alongRow(below[row + 1], column, offset.dx());
    return upper + (-offset.dy() - row) * (lower - upper);
  }

  private static double alongRow(double[] row, int column, double dx) {
    int step = (int) Math.floor(dx);
    double left = row[Math.floorMod(column + step, row.length)];
    double right = row[Math.floorMod(column + step + 1, row.length)];
    return left + (dx - step) * (right - left);
  }

  private static double hat(double distance) {
    return Math.max(0, 1 - Math.abs(distance));
  }
}
