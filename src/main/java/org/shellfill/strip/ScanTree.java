package org.shellfill.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.shellfill.strip.solver.Sides;

/**
 * A recurrence along a row that is cut into blocks, which are the leaves of a tree. The shape
 * depends on the width alone, so the result does not depend on who does the work.
 *
 * <p>Each node has a state of the recurrence. On the way up it is the state that the node's pixels
 * reach from zero, and on the way down the state in which they truly start. Blocks and nodes count
 * in the direction of the recurrence, and only the last of a level can be short.
 */
public final class ScanTree {

  /** The pixels in a block. */
  public static final int BLOCK = 64;

  /** The children of a node. */
  public static final int FAN = 16;

  /** Far below rounding. Smaller weights are dropped, because subnormal numbers are very slow. */
  private static final double NEGLIGIBLE = 1e-25;

  /**
   * The nodes at one height.
   *
   * @param first the index of its first node among all nodes
   */
  public record Level(int first, int count) {}

  private final Recurrence recurrence;
  private final int width;
  private final List<Level> levels = new ArrayList<>();
  private final double[] responses;
  private final double[] transfers;
  private final double[] closure;

  ScanTree(Recurrence recurrence, int width, Sides sides) {
    this.recurrence = recurrence;
    this.width = width;
    responses = responsesOf(recurrence.feedback());
    List<RealMatrix> matrices = new ArrayList<>();
    RealMatrix whole = acrossPixels(BLOCK);
    RealMatrix last = acrossPixels((width - 1) % BLOCK + 1);
    int first = 0;
    for (int count = (width - 1) / BLOCK + 1; count > 1; count = (count - 1) / FAN + 1) {
      levels.add(new Level(first, count));
      matrices.addAll(List.of(whole, last));
      first += count;
      // A parent's matrix is the product of its children's, so that the two agree to rounding and
      // leave no step between blocks for the residual to find.
      last = last.multiply(whole.power((count - 1) % FAN));
      whole = MatrixUtils.createRealMatrix(flushed(whole.power(FAN).getData()));
    }
    levels.add(new Level(first, 1));
    transfers = flat(matrices);
    int order = recurrence.order();
    closure = sides == Sides.PERIODIC ? flat(List.of(closing(last))) : new double[order * order];
  }

  public Recurrence recurrence() {
    return recurrence;
  }

  int width() {
    return width;
  }

  /** From the blocks to the root. */
  public List<Level> levels() {
    return List.copyOf(levels);
  }

  public int nodes() {
    return levels.get(levels.size() - 1).first() + 1;
  }

  /**
   * Two matrices for each level below the root, row by row. They carry a state across a whole node,
   * and across the level's last node.
   */
  public double[] transfers() {
    return transfers.clone();
  }

  /** The matrix that turns the root's state round. It is zero for Dirichlet sides. */
  public double[] closure() {
    return closure.clone();
  }

  /** At {@code k * BLOCK + p}, what entry k of a block's starting state adds to its pixel p. */
  public double[] responses() {
    return responses.clone();
  }

  private static double[] responsesOf(double[] feedback) {
    double[] responses = new double[feedback.length * BLOCK];
    for (int k = 0; k < feedback.length; k++) {
      for (int p = 0; p < BLOCK; p++) {
        double sum = p + k < feedback.length ? feedback[p + k] : 0;
        for (int back = 0; back < Math.min(p, feedback.length); back++) {
          sum += feedback[back] * responses[k * BLOCK + p - 1 - back];
        }
        responses[k * BLOCK + p] = sum;
      }
    }
    return flushed(responses);
  }

  static double[] flushed(double[] weights) {
    return Arrays.stream(weights).map(w -> Math.abs(w) < NEGLIGIBLE ? 0 : w).toArray();
  }

  static double[][] flushed(double[][] rows) {
    return Arrays.stream(rows).map(ScanTree::flushed).toArray(double[][]::new);
  }

  /** The matrix that carries a state across at most a block. */
  private RealMatrix acrossPixels(int length) {
    int order = recurrence.order();
    RealMatrix transfer = MatrixUtils.createRealMatrix(order, order);
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < order; k++) {
        double shifted = i - length == k ? 1 : 0;
        transfer.setEntry(i, k, i < length ? responses[k * BLOCK + length - 1 - i] : shifted);
      }
    }
    return transfer;
  }

  private static RealMatrix closing(RealMatrix lap) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(lap.getRowDimension());
    return MatrixUtils.inverse(identity.subtract(lap));
  }

  private static double[] flat(List<RealMatrix> matrices) {
    Stream<double[]> rows = matrices.stream().map(RealMatrix::getData).flatMap(Arrays::stream);
    return flushed(rows.flatMapToDouble(Arrays::stream).toArray());
  }
}
