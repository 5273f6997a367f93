package org.shellfill.inpaint.implicit;

import org.jspecify.annotations.Nullable;

/**
 * A matrix with all its coarser forms. Each has at most a quarter of the unknowns of the one
 * before, and the last is so well anchored that sweeps solve it.
 *
 * @param groups this level's unknowns, as those of the next
 * @param setUpWork the matrix entries that were visited to make the coarser levels
 */
record Level(AveragingMatrix matrix, Aggregates groups, @Nullable Level coarser, long setUpWork) {

  static Level of(AveragingMatrix matrix) {
    Aggregates pairs = Aggregates.pairs(matrix);
    AveragingMatrix halved = pairs.coarsen(matrix);
    Aggregates pairsOfPairs = Aggregates.pairs(halved);
    AveragingMatrix quartered = pairsOfPairs.coarsen(halved);
    long work = 2 * (matrix.entries() + halved.entries());
    Level coarser = quartered.size() == 0 ? null : of(quartered);
    return new Level(
        matrix,
        pairs.then(pairsOfPairs),
        coarser,
        work + (coarser == null ? 0 : coarser.setUpWork));
  }
}
