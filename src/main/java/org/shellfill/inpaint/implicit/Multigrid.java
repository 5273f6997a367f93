package org.shellfill.inpaint.implicit;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves one system, on one thread, by generalised conjugate residuals (GCR) with a multigrid cycle
 * as the preconditioner. Each coarser level is given two such steps of its own: the K-cycle of
 * Notay and Vassilevski (2008), which makes up for interpolation that is only piecewise constant.
 */
final class Multigrid {

  /**
   * How a solve ended.
   *
   * @param correction the largest entry of the last cycle's correction, which estimates the error
   * @param work multiply-adds with matrices and vectors, on all levels
   */
  record Outcome(int iterations, double correction, long work) {}

  private static final int OUTER_DIRECTIONS = 8;
  private static final int COARSE_STEPS = 2;

  private final Level level;
  private final AveragingMatrix matrix;
  private final @Nullable Multigrid coarser;
  private final double[] solution;
  private final double[] residual;

  /** Search directions since the last restart, and their products, which are orthogonal. */
  private final double[][] directions;

  private final double[][] products;
  private final double[] squaredNorms;
  private long work;

  private Multigrid(Level level, double[] solution, int directionCount) {
    this.level = level;
    this.solution = solution;
    matrix = level.matrix();
    residual = new double[matrix.size()];
    directions = new double[directionCount][matrix.size()];
    products = new double[directionCount][matrix.size()];
    squaredNorms = new double[directionCount];
    Level next = level.coarser();
    coarser =
        next == null ? null : new Multigrid(next, new double[next.matrix().size()], COARSE_STEPS);
  }

  /**
   * Improves {@code x} in place, until a cycle would move no unknown by more than the tolerance.
   */
  static Outcome solve(
      Level level, double[] rhs, double[] x, Stopping stopping, DoubleConsumer progress) {
    return new Multigrid(level, x, OUTER_DIRECTIONS).iterate(rhs, stopping, progress);
  }

  private Outcome iterate(double[] rhs, Stopping stopping, DoubleConsumer progress) {
    int iterations = 0;
    double largest = 0;
    double least = Double.POSITIVE_INFINITY;
    double correction;
    do {
      int index = iterations++ % OUTER_DIRECTIONS;
      if (index == 0) {
        restart(rhs);
      }
      cycle(index);
      correction = largestEntry(directions[index]);
      step(index);
      largest = iterations == 1 ? correction : largest;
      least = Math.min(least, correction);
      progress.accept(stopping.shareDone(largest, least));
    } while (correction > stopping.tolerance() && iterations < stopping.maxIterations());
    return new Outcome(iterations, correction, totalWork());
  }

  private void restart(double[] rhs) {
    matrix.multiply(solution, residual);
    Arrays.setAll(residual, row -> rhs[row] - residual[row]);
    work += matrix.entries();
  }

  /** Makes a direction: roughly the matrix's inverse applied to the residual. */
  private void cycle(int index) {
    double[] direction = directions[index];
    double[] remainder = products[index];
    matrix.sweepForwards(residual, direction, remainder);
    if (coarser != null) {
      level.groups().restrict(remainder, coarser.residual);
      coarser.solveRoughly();
      level.groups().prolong(coarser.solution, direction);
    }
    matrix.sweepBackwards(residual, direction);
    work += 2 * (matrix.entries() + matrix.size());
  }

  private void solveRoughly() {
    Arrays.fill(solution, 0);
    for (int index = 0; index < COARSE_STEPS; index++) {
      cycle(index);
      step(index);
    }
  }

  /** Moves to the least residual that the directions so far can reach. */
  private void step(int index) {
    double[] direction = directions[index];
    double[] product = products[index];
    matrix.multiply(direction, product);
    for (int earlier = 0; earlier < index; earlier++) {
      double overlap = component(product, earlier);
      add(-overlap, products[earlier], product);
      add(-overlap, directions[earlier], direction);
    }
    squaredNorms[index] = dot(product, product);
    double length = component(residual, index);
    add(length, direction, solution);
    add(-length, product, residual);
    work += matrix.entries() + (3L * index + 4) * matrix.size();
  }

  private double component(double[] vector, int index) {
    return squaredNorms[index] > 0 ? dot(vector, products[index]) / squaredNorms[index] : 0;
  }

  private long totalWork() {
    return work + (coarser == null ? 0 : coarser.totalWork());
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int row = 0; row < one.length; row++) {
      sum += one[row] * other[row];
    }
    return sum;
  }

  private static void add(double factor, double[] vector, double[] to) {
    for (int row = 0; row < to.length; row++) {
      to[row] += factor * vector[row];
    }
  }

  private static double largestEntry(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
