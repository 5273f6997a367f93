package org.shellfill.strip.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shellfill.strip.Strip;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * Fills a strip a band of rows at a time, while other threads read the band before.
 *
 * <p>Where the update is local, a band is cut into tiles that fit in cache. Each tile is filled as
 * a trapezoid that narrows upwards, which needs nothing from its neighbours; then the wedges
 * between them are filled. The cuts depend on the strip alone, so the bits do not depend on the
 * threads.
 */
final class BandFill {

  private static final int TILE_WIDTH = 4096;

  /** Enough work to pay for waking threads, while two bands still fit in the last-level cache. */
  private static final int BAND_PIXELS = 1 << 19;

  private static final int MIN_HEIGHT = 4;
  private static final int MAX_HEIGHT = 32;

  /** Trapezoids narrow by a multiple of this, so that spans are whole vectors. */
  private static final int ALIGNMENT = 8;

  /** A narrower strip is not worth a second thread. */
  private static final int MIN_SHARED_WIDTH = 2048;

  /** What is done with each finished row. */
  interface Reader {

    /** Called on any thread, for several rows at once. The values are valid until it returns. */
    void read(int row, Slice values);

    /** Called on the caller's thread once rows {@code first} to {@code last} have been read. */
    default void finished(int first, int last) {}
  }

  private final RowUpdate update;
  private final Workers workers;
  private final Rows rows;
  private final int width;
  private final int lastRow;
  private final int height;
  private final int narrowing;
  private final int tiles;

  BandFill(Strip strip, int lastRow, Kernels kernels, Workers workers) {
    this.workers = workers;
    this.lastRow = lastRow;
    update = RowUpdate.of(strip, kernels);
    width = strip.width();
    height = Math.max(MIN_HEIGHT, Math.min(MAX_HEIGHT, BAND_PIXELS / width));
    narrowing = (update.reach() + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    tiles = update.isLocal() ? width / Math.max(TILE_WIDTH, 4 * height * narrowing) : 1;
    int depth = strip.rule().depth();
    int held = Math.min(lastRow, height) + Math.max(depth, lastRow > height ? height : 0);
    rows = new Rows(held, width, update.reach());
    for (int row = 0; row > -depth; row--) {
      rows.set(row, strip.knownRow(row));
    }
  }

  void run(Reader reader) {
    Band unread = new Band(1, 0);
    do {
      Band band = new Band(unread.last() + 1, Math.min(height, lastRow - unread.last()));
      List<Runnable> tasks = new ArrayList<>();
      if (tiles > 1) {
        addTasks(tasks, tiles, tile -> fillTrapezoid(band, tile));
      } else {
        tasks.add(() -> band.forEachRow(row -> update.fillRow(rows, row)));
      }
      unread.forEachRow(row -> tasks.add(() -> reader.read(row, rows.get(row))));
      runAll(tasks);
      if (tiles > 1) {
        List<Runnable> wedges = new ArrayList<>();
        addTasks(wedges, tiles, tile -> fillWedge(band, tile));
        runAll(wedges);
      }
      if (unread.height() > 0) {
        reader.finished(unread.first(), unread.last());
      }
      unread = band;
    } while (unread.height() > 0);
  }

  private void fillTrapezoid(Band band, int tile) {
    band.forEachRow(
        row -> {
          int margin = (row - band.first()) * narrowing;
          update.fillSpan(rows, row, edge(tile) + margin, edge(tile + 1) - margin);
        });
  }

  /** Fills the gap round a tile's left edge. The first tile's lies across the periodic border. */
  private void fillWedge(Band band, int tile) {
    band.forEachRow(
        row -> {
          int margin = (row - band.first()) * narrowing;
          if (tile > 0) {
            update.fillSpan(rows, row, edge(tile) - margin, edge(tile) + margin);
          } else {
            update.fillSpan(rows, row, 0, margin);
            update.fillSpan(rows, row, width - margin, width);
            rows.wrap(row);
          }
        });
  }

  private int edge(int tile) {
    return (int) ((long) width * tile / tiles);
  }

  private static void addTasks(List<Runnable> tasks, int count, IntConsumer task) {
    IntStream.range(0, count).forEach(index -> tasks.add(() -> task.accept(index)));
  }

  private void runAll(List<Runnable> tasks) {
    if (width < MIN_SHARED_WIDTH) {
      tasks.forEach(Runnable::run);
    } else {
      workers.runAll(tasks);
    }
  }

  private record Band(int first, int height) {

    int last() {
      return first + height - 1;
    }

    void forEachRow(IntConsumer action) {
      for (int row = first; row < first + height; row++) {
        action.accept(row);
      }
    }
  }
}
