package org.shellfill.strip;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A one-way average along a periodic row: v<sub>i</sub> = gain·g<sub>i</sub> + Σ<sub>k</sub>
 * feedback<sub>k</sub>·v<sub>i−(k+1)·step</sub>, with non-negative weights that sum to one.
 *
 * <p>Its <em>state</em> is the last {@link #order()} outputs, the latest first. A run of pixels
 * takes a state s to {@code transfer(length)}·s + z, where z is the state it reaches from zero. So
 * pieces of a row can be swept in parallel from zero, joined up, and swept again.
 */
public final class Recurrence {

  private final int step;
  private final double gain;
  private final double[] feedback;

  Recurrence(int step, double gain, double[] feedback) {
    this.step = step;
    this.gain = gain;
    this.feedback = feedback.clone();
  }

  /** 1 for a sweep from left to right, −1 for one from right to left. */
  public int step() {
    return step;
  }

  public double gain() {
    return gain;
  }

  public double[] feedback() {
    return feedback.clone();
  }

  public int order() {
    return feedback.length;
  }

  /** The matrix that carries a state across {@code length} pixels of zero input. */
  public double[][] transfer(int length) {
    return withInput(length).getSubMatrix(0, order() - 1, 0, order() - 1).getData();
  }

  /**
   * (I − transfer(width))<sup>-1</sup>: takes the state that a whole row reaches from zero to the
   * state in which the periodic solution starts.
   */
  public double[][] closure(int width) {
    RealMatrix lap = withInput(width);
    AveragingSystem.Builder builder = new AveragingSystem.Builder(order(), order());
    for (int i = 0; i < order(); i++) {
      builder.leak(i, lap.getEntry(i, order()));
      for (int j = 0; j < order(); j++) {
        builder.couple(i, j, lap.getEntry(i, j));
      }
    }
    AveragingSystem system = builder.factor();
    double[][] columns = MatrixUtils.createRealIdentityMatrix(order()).getData();
    Arrays.stream(columns).forEach(system::solveInPlace);
    return MatrixUtils.createRealMatrix(columns).transpose().getData();
  }

  /** The transfer matrix with a constant input as one more state, so that each row sums to one. */
  private RealMatrix withInput(int length) {
    int order = order();
    double[][] onePixel = new double[order + 1][order + 1];
    System.arraycopy(feedback, 0, onePixel[0], 0, order);
    onePixel[0][order] = gain;
    for (int k = 1; k < order; k++) {
      onePixel[k][k - 1] = 1;
    }
    onePixel[order][order] = 1;
    return MatrixUtils.createRealMatrix(onePixel).power(length);
  }
}
