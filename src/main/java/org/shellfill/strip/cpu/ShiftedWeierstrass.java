package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * The Weierstrass function on a shifted dyadic row, in a few multiply-adds a pixel.
 *
 * <p>Let W<sub>k</sub>(i) = w<sub>s</sub>((i + shift) / 2<sup>k</sup>), which has period
 * 2<sup>k</sup>. Then W<sub>k</sub>(i) = 2<sup>-s</sup>·(W<sub>k−1</sub>(i) + cos 2π(i + shift) /
 * 2<sup>k</sup>), so each piece of one octave gives two of the next, half a period apart.
 */
final class ShiftedWeierstrass implements WeierstrassRow {

  private static final int MAX_PIECE_OCTAVE = 10;

  static final int MAX_PIECE = 1 << MAX_PIECE_OCTAVE;

  private final Kernels kernels;
  private final RoughData data;
  private final Limit.Straight limit;
  private final double ratio;
  private final int level;
  private final int pieceOctave;

  /** By octave: the start of its cosine and sine, and a piece of W. */
  private final double[][] cosines;

  private final double[][] sines;
  private final double[][] pieces;

  private final Stem ownStem;

  /** By piece, the phase of its first column in the last octave. */
  private final Phase[] starts;

  ShiftedWeierstrass(ModelProblem problem, Limit.Straight limit, Kernels kernels) {
    this.kernels = kernels;
    this.limit = limit;
    data = problem.data();
    ratio = StrictMath.pow(2, -data.s());
    level = problem.level();
    pieceOctave = Math.min(level - 1, MAX_PIECE_OCTAVE);
    ownStem = newStem();
    starts = new Phase[1 << (level - pieceOctave)];
    Arrays.setAll(starts, piece -> Phase.ofTurns((double) piece / starts.length));
    cosines = new double[level + 1][];
    sines = new double[level + 1][];
    pieces = new double[level + 1][];
    for (int octave = 0; octave <= level; octave++) {
      int length = 1 << Math.min(octave, pieceOctave);
      pieces[octave] = new double[length];
      cosines[octave] = new double[length];
      sines[octave] = new double[length];
      for (int i = 0; i < length; i++) {
        Phase phase = Phase.ofTurns(Math.scalb((double) i, -octave));
        cosines[octave][i] = phase.cos();
        sines[octave][i] = phase.sin();
      }
    }
  }

  @Override
  public int pieceLength() {
    return 1 << pieceOctave;
  }

  @Override
  public void forEachPiece(int row, PieceConsumer consumer) {
    forEachPieceOfTile(row, ownStem, 0, pieceLength(), consumer);
  }

  Stem newStem() {
    return new Stem(level, pieceLength());
  }

  /**
   * Hands over the pieces at {@code start} and every {@code spacing} columns after, a power of two.
   *
   * @param stem saves work if it last served the same row
   */
  void forEachPieceOfTile(int row, Stem stem, int start, int spacing, PieceConsumer consumer) {
    if (stem.row != row) {
      grow(stem, row);
    }
    pieces[pieceOctave] = stem.piece;
    int octave = pieceOctave + 1;
    for (; 1 << octave <= spacing; octave++) {
      Term[] terms = terms(octave, phase(stem, octave, start % (1 << octave)));
      kernels.weightedSum(terms, 0, Slice.of(pieces[octave]), pieceLength());
    }
    branch(stem, octave, start, consumer);
  }

  private void grow(Stem stem, int row) {
    double shift = limit.shift(row);
    stem.row = row;
    Arrays.setAll(stem.shifts, octave -> Phase.ofTurns(Math.scalb(shift, -octave)));
    pieces[pieceOctave] = stem.piece;
    pieces[0][0] = data.weierstrass(shift);
    for (int octave = 1; octave <= pieceOctave; octave++) {
      int half = 1 << (octave - 1);
      Phase phase = stem.shifts[octave];
      Slice piece = Slice.of(pieces[octave]);
      kernels.weightedSum(terms(octave, phase), 0, piece, half);
      kernels.weightedSum(terms(octave, phase.opposite()), 0, piece.from(half), half);
    }
  }

  /** Hands over all that follows from the octave before, whose piece starts at the column. */
  private void branch(Stem stem, int octave, int column, PieceConsumer consumer) {
    Phase phase = phase(stem, octave, column);
    for (int half = 0; half < 2; half++, phase = phase.opposite()) {
      int start = column + (half << (octave - 1));
      if (octave == level) {
        consumer.accept(start, terms(octave, phase));
      } else {
        kernels.weightedSum(terms(octave, phase), 0, Slice.of(pieces[octave]), pieceLength());
        branch(stem, octave + 1, start, consumer);
      }
    }
  }

  private Phase phase(Stem stem, int octave, int column) {
    return stem.shifts[octave].plus(starts[(column >> pieceOctave) << (level - octave)]);
  }

  /** A piece of the octave, from the present piece of the one before. */
  private Term[] terms(int octave, Phase start) {
    return new Term[] {
      Slice.of(pieces[octave - 1]).times(ratio),
      Slice.of(cosines[octave]).times(ratio * start.cos()),
      Slice.of(sines[octave]).times(-ratio * start.sin())
    };
  }

  /** What all pieces of a row share: the phase of its shift by octave, and its finest octaves. */
  static final class Stem {
    private final Phase[] shifts;
    private final double[] piece;
    private int row;

    private Stem(int level, int pieceLength) {
      shifts = new Phase[level + 1];
      piece = new double[pieceLength];
    }
  }
}
