package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import java.util.Arrays;
import java.util.Optional;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * How folded rows are cut into {@linkplain FoldedTile tiles}. It depends on the problem alone, so
 * the bits do not depend on the threads.
 *
 * @param length the positions that a tile answers for, a power of two
 * @param halo the positions on either side that it fills as well, at most {@code length}
 * @param height the rows that it can fill before wrong values from its ends have crossed the halo
 */
record Tiling(int length, int halo, int height) {

  /** Four rows of this many positions take a quarter of a second-level cache. */
  private static final int USUAL_LENGTH = 1024;

  /** A direct stencil needs at least this many rows to cross the halo. */
  private static final int REACHES_A_HALO = 32;

  private static final int MIN_HALOS_A_LENGTH = 4;
  private static final int MAX_HEIGHT = 64;

  /** Empty if the stencil reaches, or its sweeps remember, too much of a row this long. */
  static Optional<Tiling> of(FoldedUpdate update, int positions) {
    int direct = REACHES_A_HALO * Math.max(1, update.reach());
    int halo = direct + update.memory(positions);
    if (MIN_HALOS_A_LENGTH * direct > positions || halo > positions) {
      return Optional.empty();
    }
    int length = Math.max(USUAL_LENGTH, Integer.highestOneBit(2 * MIN_HALOS_A_LENGTH * halo));
    return withHalo(update, Math.min(length, positions), halo);
  }

  /** Empty if a single row crosses the halo. */
  static Optional<Tiling> withHalo(FoldedUpdate update, int length, int halo) {
    return Optional.of(new Tiling(length, halo, rowsToCross(update, halo)))
        .filter(tiling -> tiling.height > 0);
  }

  /**
   * Fills zeros between ends of one. No weight is negative, so that bounds what the ends can do.
   */
  private static int rowsToCross(FoldedUpdate update, int halo) {
    int positions = 2 * halo + 1;
    Rows rows = new Rows(update.depth() + 1, positions * FOLDS, update.padding() * FOLDS);
    for (int row = 0; row <= update.depth(); row++) {
      Slice values = rows.get(row);
      Arrays.fill(values.array(), 1);
      Arrays.fill(values.array(), values.offset(), values.offset() + positions * FOLDS, 0);
    }
    for (int row = 1; row <= MAX_HEIGHT; row++) {
      update.fill(rows, row, positions);
      Slice middle = rows.get(row).from(halo * FOLDS);
      if (middle.array()[middle.offset()] > PeriodicSweep.FORGOTTEN) {
        return row - 1;
      }
    }
    return MAX_HEIGHT;
  }
}
