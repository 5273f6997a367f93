package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Sweep;

/**
 * Solves a recurrence round a periodic row. A run-up over the row's far end, as long as the
 * recurrence remembers, finds the state to start in.
 */
final class PeriodicSweep {

  /** A state with this little weight left changes no double. */
  static final double FORGOTTEN = 0x1p-60;

  private final Sweep sweep;
  private final boolean rightwards;
  private final int order;
  private final int width;
  private final int runUp;
  private final RealMatrix closure;

  /** The run-up, with a zero state on either side. */
  private final Slice trial;

  PeriodicSweep(Recurrence recurrence, int width, Kernels kernels) {
    this.width = width;
    sweep = kernels.sweep(recurrence);
    rightwards = recurrence.step() > 0;
    order = recurrence.order();
    runUp = memory(recurrence, width);
    closure =
        runUp < width
            ? MatrixUtils.createRealIdentityMatrix(order)
            : MatrixUtils.createRealMatrix(recurrence.closure(width));
    trial = new Slice(new double[runUp + 2 * order], order);
  }

  /** How many pixels upstream can change an output, or the row's width if that is less. */
  int memory() {
    return runUp;
  }

  /** Sweeps a piece of the row from a zero state, which it writes just upstream. Thread-safe. */
  void runFromRest(Slice piece, int length) {
    int state = piece.offset() + (rightwards ? -order : length);
    Arrays.fill(piece.array(), state, state + order, 0);
    sweep.run(piece, length);
  }

  /**
   * Turns a whole row of inputs into outputs, and overwrites the halo upstream. Not thread-safe.
   */
  void solve(Slice row) {
    row.from(rightwards ? width - runUp : 0).copyTo(trial, runUp);
    sweep.run(trial, runUp);
    double[] reached = new double[order];
    for (int k = 0; k < order; k++) {
      reached[k] = trial.array()[trial.offset() + (rightwards ? runUp - 1 - k : k)];
    }
    double[] start = closure.operate(reached);
    for (int k = 0; k < order; k++) {
      row.array()[row.offset() + (rightwards ? -1 - k : width + k)] = start[k];
    }
    sweep.run(row, width);
  }

  /** After how many pixels a state is forgotten, or {@code most} if that is sooner. */
  static int memory(Recurrence recurrence, int most) {
    double[] feedback = recurrence.feedback();
    int order = feedback.length;
    double[] weightLeft = new double[order];
    Arrays.fill(weightLeft, 1);
    int pixels = 0;
    // The weight only falls, so the oldest entry is the largest.
    for (; pixels < most && weightLeft[order - 1] > FORGOTTEN; pixels++) {
      double next = 0;
      for (int k = 0; k < order; k++) {
        next += feedback[k] * weightLeft[k];
      }
      System.arraycopy(weightLeft, 0, weightLeft, 1, order - 1);
      weightLeft[0] = next;
    }
    return pixels;
  }
}
