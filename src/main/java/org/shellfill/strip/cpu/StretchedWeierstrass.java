package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.Kernels.Matrix;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * The Weierstrass function at the multiples of any spacing, in one multiply-add a term and pixel.
 *
 * <p>The row is cut into blocks. With a for a place in a block at the row's centre and b for a
 * block's distance from there, Σ cos(a ± b) = Σ cos a·cos b ∓ Σ sin a·sin b: two matrix products
 * give the blocks on both sides.
 */
final class StretchedWeierstrass implements WeierstrassRow {

  /** Later terms hang on bits that a double x lacks. As in {@code RoughData}, their cosine is 1. */
  private static final int MAX_TERMS = 53;

  /** Terms below 2 to the minus this, relative to the first, change no sum. */
  private static final int SIGNIFICANT_BITS = 56;

  private static final int MAX_BLOCK_OCTAVE = 8;
  private static final int MAX_BLOCKS_A_PIECE = 8;

  private final Kernels kernels;
  private final Limit limit;
  private final int level;
  private final int blockOctave;
  private final int blockLength;
  private final int blocksASide;
  private final int blocksAPiece;
  private final double[] amplitudes;
  private final PhaseTable places;
  private final PhaseTable distances;
  private final double[] even;
  private final double[] odd;
  private final double[] tail;
  private final double[] piece;

  StretchedWeierstrass(ModelProblem problem, Kernels kernels) {
    this.kernels = kernels;
    limit = problem.limit();
    level = problem.level();
    blockOctave = Math.min(level / 2, MAX_BLOCK_OCTAVE);
    blockLength = 1 << blockOctave;
    blocksASide = problem.size() / blockLength / 2;
    blocksAPiece = Math.min(blocksASide, MAX_BLOCKS_A_PIECE);

    double s = problem.data().s();
    int terms = Math.min(MAX_TERMS, (int) Math.ceil(SIGNIFICANT_BITS / s));
    amplitudes = new double[terms];
    Arrays.setAll(amplitudes, term -> StrictMath.pow(2, -s * (term + 1)));
    places = new PhaseTable(terms, blockLength, kernels);
    distances = new PhaseTable(terms, blocksASide, kernels);
    piece = new double[blocksAPiece * blockLength];
    even = new double[piece.length];
    odd = new double[piece.length];
    tail = new double[piece.length];
    Arrays.fill(tail, amplitudes[terms - 1] / (StrictMath.pow(2, s) - 1));
  }

  @Override
  public int pieceLength() {
    return piece.length;
  }

  @Override
  public void forEachPiece(int row, PieceConsumer consumer) {
    tabulate(limit.foot(1, row, 1 << level));
    int centre = blocksASide * blockLength;
    Term[] right = {Slice.of(even).times(1), Slice.of(odd).times(-1), Slice.of(tail).times(1)};
    Term[] left = {Slice.of(even).times(1), Slice.of(odd).times(1), Slice.of(tail).times(1)};
    for (int first = 0; first < blocksASide; first += blocksAPiece) {
      kernels.product(blocks(distances.cosines(), first), places.cosines(), even);
      kernels.product(blocks(distances.sines(), first), places.sines(), odd);
      consumer.accept(centre + first * blockLength, right);
      for (int from = 0; from < piece.length; from += blockLength) {
        Slice mirrored = new Slice(piece, piece.length - blockLength - from);
        kernels.weightedSum(left, from, mirrored, blockLength);
      }
      consumer.accept(centre - first * blockLength - piece.length, Slice.of(piece).times(1));
    }
  }

  private void tabulate(double spacing) {
    // Term k turns by doublings[k + j] over 2^j columns, so these few phases make every table.
    Phase[] doublings = new Phase[amplitudes.length + level];
    Arrays.setAll(doublings, octave -> Phase.ofTurns(Math.scalb(spacing, octave)));
    for (int term = 0; term < amplitudes.length; term++) {
      Phase halfRow = doublings[term + level - 1];
      Phase halfBlock = doublings[term + blockOctave - 1];
      places.start(term, amplitudes[term], halfRow.minus(halfBlock));
      places.extend(term, doublings, term);
      distances.start(term, 1, halfBlock);
      distances.extend(term, doublings, term + blockOctave);
    }
  }

  private Matrix blocks(Matrix table, int first) {
    return new Matrix(table.values().from(first), table.stride(), table.rows(), blocksAPiece);
  }
}
