package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * The Weierstrass function on a shifted dyadic row, in a few multiply-adds a pixel: a piece of the
 * fine octaves branches into the whole row, {@link Octave} by octave.
 */
final class ShiftedWeierstrass implements WeierstrassRow {

  private final Kernels kernels;
  private final Limit.Straight limit;
  private final FineOctaves fine;

  /** The coarse octaves, each with the phase of the row's shift and a piece of the one before. */
  private final Octave[] octaves;

  private final Phase[] shifts;
  private final double[][] before;

  /** By piece, the phase of its first column in the last octave. */
  private final Phase[] starts;

  ShiftedWeierstrass(ModelProblem problem, Limit.Straight limit, Kernels kernels) {
    this.kernels = kernels;
    this.limit = limit;
    int fineCount = Math.min(problem.level() - 1, FineOctaves.MAX_COUNT);
    fine = new FineOctaves(problem.data(), fineCount, kernels);
    octaves = new Octave[problem.level() - fineCount];
    Arrays.setAll(
        octaves, index -> new Octave(problem.data(), fineCount + 1 + index, fine.period()));
    shifts = new Phase[octaves.length];
    before = new double[octaves.length][fine.period()];
    starts = new Phase[1 << octaves.length];
    Arrays.setAll(starts, piece -> Phase.ofTurns((double) piece / starts.length));
  }

  @Override
  public int pieceLength() {
    return fine.period();
  }

  @Override
  public void forEachPiece(int row, PieceConsumer consumer) {
    double shift = limit.shift(row);
    Arrays.setAll(shifts, index -> octaves[index].phase(shift));
    fine.evaluate(shift, before[0]);
    branch(0, 0, consumer);
  }

  /** Hands over all that follows from this piece of the octave before {@code octaves[index]}. */
  private void branch(int index, int piece, PieceConsumer consumer) {
    int later = octaves.length - 1 - index;
    Phase phase = shifts[index].plus(starts[piece << later]);
    for (int half = 0; half < 2; half++, phase = phase.opposite()) {
      int next = piece + (half << index);
      Term[] terms = octaves[index].terms(before[index], phase);
      if (later == 0) {
        consumer.accept(next * pieceLength(), terms);
      } else {
        kernels.weightedSum(terms, 0, Slice.of(before[index + 1]), pieceLength());
        branch(index + 1, next, consumer);
      }
    }
  }
}
