package org.shellfill.strip.cpu;

import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.cpu.FoldedKernels.Norms;
import org.shellfill.strip.cpu.Kernels.Deviation;

/**
 * Fills and measures a wide square with one stencil, on {@linkplain FoldedKernels folded rows}.
 *
 * <p>Each tile climbs a band of rows on its own, and compares a row with the limit while it is
 * still in cache. Between bands, the tiles renew each other's halos.
 */
final class FoldedErrors {

  private final ModelProblem problem;
  private final FoldedUpdate update;
  private final Tiling tiling;
  private final FoldedLimit limit;
  private final List<FoldedTile> tiles;

  FoldedErrors(ModelProblem problem, FoldedUpdate update, Tiling tiling, FoldedLimit limit) {
    this.problem = problem;
    this.update = update;
    this.tiling = tiling;
    this.limit = limit;
    tiles =
        IntStream.range(0, problem.size() / FOLDS / tiling.length())
            .mapToObj(index -> new FoldedTile(update, tiling, index * tiling.length()))
            .toList();
  }

  /** Empty unless the guide is constant, and the square far wider than the stencil reaches. */
  static Optional<FoldedErrors> of(ModelProblem problem, Kernels kernels) {
    if (problem.rule() instanceof Rule.Uniform uniform
        && problem.limit() instanceof Limit.Straight straight) {
      FoldedUpdate update = new FoldedUpdate(uniform.stencil(), kernels.folded());
      return Tiling.of(update, problem.size() / FOLDS)
          .map(
              tiling ->
                  new FoldedErrors(
                      problem, update, tiling, new FoldedLimit(problem, straight, kernels)));
    }
    return Optional.empty();
  }

  ErrorNorms measure(Workers workers, DoubleConsumer progress) {
    setKnownRows();
    int size = problem.size();
    FoldedLimit.Row[][] bands = {newBand(), newBand()};
    aim(bands[0], 1);
    Deviation[] byTile = new Deviation[tiles.size()];
    Deviation total = Deviation.NONE;
    for (int count = 0; count * tiling.height() < size; count++) {
      int first = count * tiling.height() + 1;
      int last = Math.min(size, first + tiling.height() - 1);
      FoldedLimit.Row[] band = bands[count % 2];
      FoldedLimit.Row[] nextBand = bands[1 - count % 2];
      joinTilesBelow(first);
      List<Runnable> tasks = new ArrayList<>(List.of(() -> aim(nextBand, last + 1)));
      IntStream.range(0, tiles.size())
          .forEach(tile -> tasks.add(() -> byTile[tile] = climb(tile, first, last, band)));
      workers.runAll(tasks);
      total = Arrays.stream(byTile).reduce(total, Deviation::plus);
      progress.accept((double) last / size);
    }
    return ErrorNorms.ofSums(total.absolute(), total.squared(), total.largest(), size);
  }

  private void setKnownRows() {
    Strip strip = problem.strip();
    for (int row = 0; row > -update.depth(); row--) {
      double[] known = strip.knownRow(row);
      for (FoldedTile tile : tiles) {
        tile.set(row, known);
      }
    }
  }

  private FoldedLimit.Row[] newBand() {
    FoldedLimit.Row[] band = new FoldedLimit.Row[tiling.height()];
    Arrays.setAll(band, row -> limit.newRow());
    return band;
  }

  private static void aim(FoldedLimit.Row[] band, int first) {
    for (int index = 0; index < band.length; index++) {
      band[index].aimAt(first + index);
    }
  }

  private void joinTilesBelow(int first) {
    for (int row = first - update.depth(); row < first; row++) {
      for (int index = 0; index < tiles.size(); index++) {
        tiles.get(index).join(tiles.get((index + 1) % tiles.size()), row);
      }
    }
  }

  private Deviation climb(int index, int first, int last, FoldedLimit.Row[] band) {
    FoldedTile tile = tiles.get(index);
    Norms norms = new Norms();
    for (int row = first; row <= last; row++) {
      tile.fill(row);
      band[row - first].compare(tile.get(row), tile.start(), tiling.length(), norms);
    }
    return norms.total();
  }
}
