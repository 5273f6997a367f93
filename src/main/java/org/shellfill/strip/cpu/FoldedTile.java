package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import org.shellfill.strip.cpu.Kernels.Slice;

/** The latest rows of one stretch of positions, with a halo of its neighbours' on both sides. */
final class FoldedTile {

  private final FoldedUpdate update;
  private final int start;
  private final int length;
  private final int halo;
  private final Rows rows;

  FoldedTile(FoldedUpdate update, Tiling tiling, int start) {
    this.update = update;
    this.start = start;
    length = tiling.length();
    halo = tiling.halo();
    rows = new Rows(update.depth() + 1, (length + 2 * halo) * FOLDS, update.padding() * FOLDS);
  }

  /** The position in the whole row at which this tile's own begin. */
  int start() {
    return start;
  }

  /** The tile's own positions. */
  Slice get(int row) {
    return rows.get(row).from(halo * FOLDS);
  }

  /** Takes its own positions from a row that is not folded. */
  void set(int row, double[] pixels) {
    Slice own = get(row);
    for (int i = 0; i < length * FOLDS; i++) {
      own.array()[own.offset() + i] =
          pixels[start + i / FOLDS + i % FOLDS * (pixels.length / FOLDS)];
    }
  }

  void fill(int row) {
    update.fill(rows, row, length + 2 * halo);
  }

  /**
   * Renews the two halos where this tile meets the next. Past the last tile comes the next fold.
   */
  void join(FoldedTile next, int row) {
    int turn = next.start == 0 ? 1 : 0;
    copyHalo(next.get(row), get(row).from(length * FOLDS), turn);
    copyHalo(get(row).from((length - halo) * FOLDS), next.rows.get(row), -turn);
  }

  /** Each fold of the target takes the fold {@code turn} further on. */
  private void copyHalo(Slice source, Slice target, int turn) {
    source.from(turn).copyTo(target, halo * FOLDS);
    if (turn != 0) {
      int wrapped = turn > 0 ? FOLDS - 1 : 0;
      for (int i = 0; i < halo * FOLDS; i += FOLDS) {
        target.array()[target.offset() + i + wrapped] =
            source.array()[source.offset() + i + FOLDS - 1 - wrapped];
      }
    }
  }
}
