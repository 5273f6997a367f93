package org.shellfill.strip.cpu;

import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.Kernels.Term;

/** The limit's Weierstrass part (HHS 2018, eq. 86) along a row. For one thread at a time. */
interface WeierstrassRow {

  static WeierstrassRow of(ModelProblem problem, Kernels kernels) {
    return problem.limit() instanceof Limit.Straight straight
        ? new ShiftedWeierstrass(problem, straight, kernels)
        : new StretchedWeierstrass(problem, kernels);
  }

  /** The number of columns in every piece. */
  int pieceLength();

  /** Hands over the row in pieces that fit in cache, in a fixed order that is not left to right. */
  void forEachPiece(int row, PieceConsumer consumer);

  @FunctionalInterface
  interface PieceConsumer {

    /** Takes a piece as a few terms, which saves storing their sum. */
    void accept(int firstColumn, Term... terms);
  }
}
