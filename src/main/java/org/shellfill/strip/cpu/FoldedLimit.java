package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.FoldedKernels.Norms;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * A straight limit on folded rows, as the sum of two parts. The {@link FineOctaves} repeat within a
 * fold, so all folds share one short table a row. The rest is the {@link SmoothPart}, which is the
 * same in every row.
 */
final class FoldedLimit {

  private final Limit.Straight limit;
  private final FoldedKernels kernels;
  private final int size;
  private final int foldLength;
  private final FineOctaves fine;
  private final double fineAmplitude;
  private final SmoothPart smooth;

  FoldedLimit(ModelProblem problem, Limit.Straight limit, Kernels kernels) {
    this.limit = limit;
    this.kernels = kernels.folded();
    size = problem.size();
    foldLength = size / FOLDS;
    int octaves = Math.min(FineOctaves.MAX_COUNT, Integer.numberOfTrailingZeros(foldLength));
    fine = new FineOctaves(problem.data(), octaves, kernels);
    fineAmplitude = StrictMath.pow(2, -problem.data().s() * (problem.level() - octaves));
    smooth = new SmoothPart(problem, fine.period());
  }

  Row newRow() {
    return new Row();
  }

  /** The limit along one row. Threads may compare at once, but rows are aimed one at a time. */
  final class Row {
    private final double[] fineValues = new double[fine.period()];

    // A pixel's foot lies whole + fraction columns to its right.
    private int whole;
    private double fraction;

    void aimAt(int row) {
      double shift = limit.shift(row);
      // A shift a hair below a whole number has a fraction that rounds up to 1.
      fraction = (shift - Math.floor(shift)) % 1;
      whole = (int) Math.floorMod(Math.round(shift - fraction), (long) size);
      fine.evaluate(fraction, fineValues);
    }

    /** Adds up the errors of values that begin at position {@code start} of the row. */
    void compare(Slice values, int start, int positions, Norms norms) {
      for (int done = 0, count; done < positions; done += count) {
        int foot = (start + done + whole) % size;
        int from = foot % foldLength;
        count = Math.min(positions - done, foldLength - from);
        compareInFold(values.from(done * FOLDS), foot / foldLength, from, from + count, norms);
      }
    }

    /** The first fold's feet lie in {@code fold}, between these positions. */
    private void compareInFold(Slice values, int fold, int from, int to, Norms norms) {
      int index = smooth.firstArcReaching(from);
      for (int at = from; at < to; index++) {
        int end = Math.min(to, smooth.firstPast(index, fraction));
        if (end > at) {
          SmoothPart.Arc arc = smooth.arc(index, at + fraction);
          Term common = new Slice(fineValues, at % fineValues.length).times(fineAmplitude);
          Ramp argument = arc.argument(at, fraction);
          Slice run = values.from((at - from) * FOLDS);
          kernels.compare(run, common, arc.fromFold(fold), argument, end - at, norms);
          at = end;
        }
      }
    }
  }
}
