package org.shellfill.inpaint.marching;

import java.util.Arrays;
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
 * their few neighbours in the same layer wait for the shell's turn. The guide must therefore not
 * change within a layer.
 */
public final class MarchingFiller implements ShellFiller {

  /** Bounds the memory of waiting neighbours. */
  private static final int MAX_BATCH = 1 << 16;

  /** The surroundings of this many pixels fit in the first-level cache. */
  private static final int FETCHED_AT_ONCE = 64;

  private final float[] levels;
  private final Ranking ranking;
  private final Averaging[] averagings;
  private final ParallelFor parallel;
  private final Neighbours[] neighbours;
  private final WaitingTerms[] terms;

  // For each pixel of the batch: the worker that weighed it, and where its waiting terms start.
  private final int[] workers;
  private final int[] starts;

  private int rank;
  private int batchStart;
  private int batchEnd;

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
    Canvas canvas = distances.canvas();
    ranking = distances.ranking();
    neighbours = new Neighbours[parallel.threads()];
    terms = new WaitingTerms[parallel.threads()];
    Arrays.setAll(neighbours, worker -> new Neighbours(canvas, levels, radius));
    averagings = new Averaging[parallel.threads()];
    Arrays.setAll(averagings, worker -> averaging.get());
    Arrays.setAll(terms, worker -> new WaitingTerms(canvas));
    workers = new int[Math.min(MAX_BATCH, ranking.size())];
    starts = new int[workers.length];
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
    for (int slot : shell) {
      if (rank == batchEnd) {
        beginBatch(guide);
      }
      int index = rank++ - batchStart;
      terms[workers[index]].complete(slot, starts[index]);
    }
  }

  private void beginBatch(Guide guide) {
    batchStart = rank;
    batchEnd = Math.min(ranking.layerEnd(rank), rank + MAX_BATCH);
    Arrays.stream(terms).forEach(WaitingTerms::clear);
    int[] ranks = ranking.inRoughRasterOrder(batchStart, batchEnd);
    float firstLevel = levels[ranking.slot(batchStart)];
    parallel.run(
        ranks.length,
        (worker, from, to) -> {
          for (int first = from; first < to; first += FETCHED_AT_ONCE) {
            int end = Math.min(to, first + FETCHED_AT_ONCE);
            for (int index = first; index < end; index++) {
              neighbours[worker].prefetch(ranking.slot(ranks[index]));
            }
            for (int index = first; index < end; index++) {
              begin(ranks[index], firstLevel, guide, worker);
            }
          }
        });
  }

  /** Leaves in a pixel what earlier batches give it, as a difference from its base neighbour. */
  private void begin(int pixelRank, float firstLevel, Guide guide, int worker) {
    int slot = ranking.slot(pixelRank);
    Neighbours around = neighbours[worker];
    around.gather(slot, firstLevel);
    double total = averagings[worker].weigh(slot, guide, around);
    averagings[worker].correct(slot, around, total);
    workers[pixelRank - batchStart] = worker;
    starts[pixelRank - batchStart] = terms[worker].size();
    around.average(slot, total, terms[worker]);
  }
}
