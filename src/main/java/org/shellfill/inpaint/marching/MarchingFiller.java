package org.shellfill.inpaint.marching;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.Telea;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.Order;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.shell.ShellFiller;

/**
 * The single pass of BM 2007, eq. 2, over the shells of a {@link DistanceMap}.
 *
 * <p>A shell of equal distance is a few scattered pixels, too little to share between threads. So
 * the pixels of a whole layer are weighed together, and sum what earlier layers give them. Only
 * those that read the same layer across the edge of a thread's share wait for their shell's turn.
 * The guide must therefore not change within a layer.
 */
public final class MarchingFiller implements ShellFiller {

  /** Bounds the memory of waiting neighbours. */
  private static final int MAX_BATCH = 1 << 16;

  /** The surroundings of this many pixels fit in the first-level cache. */
  private static final int FETCHED_AT_ONCE = 64;

  /** Groups of 2⁸ nearby pixels are begun by rank, so that most find their neighbours complete. */
  private static final int GROUP_BITS = 8;

  private final Canvas canvas;
  private final float[] levels;
  private final Ranking ranking;
  private final Ball ball;
  private final Supplier<Averaging> averaging;
  private final ParallelFor parallel;
  private final Stages stages;

  /** For each slot, one more than the number of the worker that completed it, if one did. */
  private final short[] completers;

  private int rank;
  private int batchStart;
  private int batchEnd;
  private int[] batchRanks = {};

  // For each pixel of the batch that must wait: the list of its terms, and where they start.
  private @Nullable WaitingTerms[] terms = {};
  private int[] starts = {};

  /** What Telea's method carries into the hole before it fills anything. */
  private record Inward(DistanceMap distances, @Nullable Slopes slopes) {

    static Inward march(Canvas canvas, Telea method, int[] surroundings, ParallelFor parallel) {
      DistanceMap distances = DistanceMap.euclidean(canvas);
      return new Inward(
          distances, method.gradient() ? new Slopes(distances, surroundings, parallel) : null);
    }
  }

  private MarchingFiller(
      DistanceMap distances,
      float[] levels,
      int radius,
      Supplier<Averaging> averaging,
      ParallelFor parallel) {
    this.levels = levels;
    this.parallel = parallel;
    this.averaging = averaging;
    canvas = distances.canvas();
    ranking = distances.ranking();
    ball = new Ball(radius * radius);
    stages = new Stages(canvas);
    completers = new short[levels.length];
  }

  /** Telea's average. The canvas needs a margin of the radius plus one. */
  public static MarchingFiller telea(Canvas canvas, Telea method, ParallelFor parallel) {
    int[] surroundings = Surroundings.of(canvas, method.radius(), method.radius());
    Together<Inward, float[]> marches =
        Together.run(
            parallel,
            () -> Inward.march(canvas, method, surroundings, parallel),
            () -> DistanceMap.outward(canvas, surroundings));
    DistanceMap distances = marches.first().distances();
    float[] levels = marches.second();
    for (int slot : canvas.hole()) {
      levels[slot] = distances.levels()[slot];
    }
    Averaging averaging =
        new TeleaAveraging(distances, levels, method.weight(), marches.first().slopes());
    return new MarchingFiller(distances, levels, method.radius(), () -> averaging, parallel);
  }

  /** The average of coherence transport. */
  public static MarchingFiller confined(DistanceMap distances, int radius, ParallelFor parallel) {
    return new MarchingFiller(
        distances, distances.levels(), radius, () -> new ConfinedAveraging(radius), parallel);
  }

  /** The shells that this filler must be given. */
  public Order order() {
    return ranking.order();
  }

  @Override
  public void fill(int[] shell, Guide guide) {
    if (rank == batchEnd) {
      beginBatch(guide);
    }
    for (int slot : shell) {
      int index = rank++ - batchStart;
      WaitingTerms waiting = terms[index];
      if (waiting != null) {
        waiting.complete(slot, starts[index]);
      }
    }
  }

  private void beginBatch(Guide guide) {
    advance(batchRanks, Stages.SETTLED);
    batchStart = rank;
    batchEnd = ranking.wholeShellsEnd(rank, Math.min(ranking.layerEnd(rank), rank + MAX_BATCH));
    batchRanks = ranking.inRoughRasterOrder(batchStart, batchEnd, GROUP_BITS);
    terms = new WaitingTerms[batchRanks.length];
    starts = new int[batchRanks.length];
    advance(batchRanks, Stages.BEGUN);
    parallel.run(
        batchRanks.length,
        (worker, from, to) -> new Chunk(worker, guide).begin(batchRanks, from, to));
  }

  private void advance(int[] ranks, int stage) {
    parallel.run(
        ranks.length,
        (worker, from, to) -> {
          for (int index = from; index < to; index++) {
            stages.set(ranking.slot(ranks[index]), stage);
          }
        });
  }

  /** Begins one chunk. Its own thread makes it, so that no two threads write to one cache line. */
  private final class Chunk {
    private final Neighbours around = new Neighbours(canvas, levels, stages, ball);
    private final WaitingTerms waiting = new WaitingTerms(canvas);
    private final Averaging weights = averaging.get();
    private final Guide guide;
    private final short mark;

    Chunk(int worker, Guide guide) {
      this.guide = guide;
      mark = (short) (worker + 1);
    }

    void begin(int[] ranks, int from, int to) {
      for (int first = from; first < to; first += FETCHED_AT_ONCE) {
        int end = Math.min(to, first + FETCHED_AT_ONCE);
        for (int index = first; index < end; index++) {
          around.prefetch(ranking.slot(ranks[index]));
        }
        for (int index = first; index < end; index++) {
          begin(ranks[index]);
        }
      }
    }

    /** Sums what earlier batches give a pixel, and the rest too if this worker has completed it. */
    private void begin(int pixelRank) {
      int slot = ranking.slot(pixelRank);
      around.gather(slot);
      double total = weights.weigh(slot, guide, around);
      weights.correct(slot, around, total);
      int start = waiting.size();
      around.average(slot, total, waiting);
      if (around.areAllMarked(completers, mark)) {
        waiting.completeLast(slot, start);
        completers[slot] = mark;
      } else {
        terms[pixelRank - batchStart] = waiting;
        starts[pixelRank - batchStart] = start;
      }
    }
  }
}
