package org.shellfill.strip;

/**
 * A banded system u<sub>i</sub> = f<sub>i</sub> + Σ a<sub>ij</sub>·u<sub>j</sub> whose non-negative
 * weights sum to one with what each unknown leaks to known values.
 *
 * <p>Gaussian elimination takes each pivot as the sum of the remaining weights, never as 1 minus
 * something (the device of Grassmann, Taksar and Heyman 1985). Nothing is subtracted, so the
 * solution is accurate to rounding even when the leak is tiny, as it is at shallow angles.
 */
final class AveragingSystem {

  private final int size;
  private final int bandwidth;

  /** The weight a<sub>ij</sub> is band[i][j − i + bandwidth]. */
  private final double[][] band;

  private final double[] pivots;

  static final class Builder {
    private final AveragingSystem system;
    private final double[] leaks;

    Builder(int size, int bandwidth) {
      system = new AveragingSystem(size, Math.min(bandwidth, size - 1));
      leaks = new double[size];
    }

    void couple(int i, int j, double weight) {
      system.band[i][j - i + system.bandwidth] += weight;
    }

    void leak(int i, double weight) {
      leaks[i] += weight;
    }

    AveragingSystem factor() {
      for (int k = 0; k < leaks.length; k++) {
        system.eliminate(k, leaks);
      }
      return system;
    }
  }

  private AveragingSystem(int size, int bandwidth) {
    this.size = size;
    this.bandwidth = bandwidth;
    band = new double[size][2 * bandwidth + 1];
    pivots = new double[size];
  }

  /** Substitutes the k-th equation into the later ones, leaving the multipliers in its column. */
  private void eliminate(int k, double[] leaks) {
    int last = lastCoupledTo(k);
    pivots[k] = leaks[k];
    for (int j = k + 1; j <= last; j++) {
      pivots[k] += weight(k, j);
    }
    for (int i = k + 1; i <= last; i++) {
      double multiplier = weight(i, k) / pivots[k];
      band[i][k - i + bandwidth] = multiplier;
      leaks[i] += multiplier * leaks[k];
      for (int j = k + 1; j <= last; j++) {
        band[i][j - i + bandwidth] += multiplier * weight(k, j);
      }
    }
  }

  /** Turns f into u. */
  void solveInPlace(double[] values) {
    for (int k = 0; k < size; k++) {
      for (int i = k + 1; i <= lastCoupledTo(k); i++) {
        values[i] += weight(i, k) * values[k];
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int j = k + 1; j <= lastCoupledTo(k); j++) {
        values[k] += weight(k, j) * values[j];
      }
      values[k] /= pivots[k];
    }
  }

  private double weight(int i, int j) {
    return band[i][j - i + bandwidth];
  }

  private int lastCoupledTo(int k) {
    return Math.min(k + bandwidth, size - 1);
  }
}
