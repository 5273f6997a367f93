package org.shellfill.strip.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.cpu.Kernels.Deviation;

/**
 * Fills and measures a wide square with one small direct stencil, while the pixels stay in cache.
 *
 * <p>A thread takes a few pieces of a row up through a band of rows in buffers of its own, and
 * compares each piece with the limit as soon as it is filled. The buffers are wider than the pieces
 * by all that the band can reach, so only the band's top rows are ever shared. A tile's pieces lie
 * evenly round the strip, because such pieces have most of their limit in common.
 */
final class FusedErrors {

  /** Below this, there are too few tiles to share out. */
  private static final int MIN_LEVEL = 14;

  private static final int HALO = 64;
  private static final int PIECES_A_TILE = 8;

  /** A stencil that reaches further leaves bands too low to repay their halos. */
  private static final int MAX_REACH = 8;

  private final ModelProblem problem;
  private final Limit.Straight limit;
  private final Kernels kernels;
  private final UniformUpdate update;
  private final StepRow step;
  private final int size;
  private final int depth;
  private final int height;
  private final Map<Thread, Climber> climbers = new ConcurrentHashMap<>();

  private FusedErrors(
      ModelProblem problem, Stencil stencil, Limit.Straight limit, Kernels kernels) {
    this.problem = problem;
    this.limit = limit;
    this.kernels = kernels;
    size = problem.size();
    update = new UniformUpdate(stencil, size, kernels);
    step = new StepRow(problem, kernels);
    depth = stencil.depth();
    height = HALO / Math.max(1, stencil.reach());
  }

  /** Empty unless the problem is of the kind that this serves. */
  static Optional<FusedErrors> of(ModelProblem problem, Kernels kernels) {
    if (problem.level() >= MIN_LEVEL
        && problem.rule() instanceof Rule.Uniform uniform
        && problem.limit() instanceof Limit.Straight limit) {
      return Optional.of(uniform.stencil().pruned())
          .filter(stencil -> !stencil.isSemiImplicit() && stencil.reach() <= MAX_REACH)
          .map(stencil -> new FusedErrors(problem, stencil, limit, kernels));
    }
    return Optional.empty();
  }

  ErrorNorms measure(Workers workers, DoubleConsumer progress) {
    Rows[] shared = {new Rows(depth, size, HALO), new Rows(depth, size, HALO)};
    Strip strip = problem.strip();
    for (int row = 0; row > -depth; row--) {
      shared[0].set(row, strip.knownRow(row));
    }
    Deviation[] byTile = new Deviation[size / ShiftedWeierstrass.MAX_PIECE / PIECES_A_TILE];
    Deviation total = Deviation.NONE;
    for (int count = 0; count * height < size; count++) {
      int first = count * height + 1;
      Band band =
          new Band(
              first, Math.min(size, first + height - 1), shared[count % 2], shared[1 - count % 2]);
      List<Runnable> tasks = new ArrayList<>();
      for (int index = 0; index < byTile.length; index++) {
        int tile = index;
        tasks.add(() -> byTile[tile] = climber().climb(band, tile));
      }
      workers.runAll(tasks);
      for (int row = band.last(); row > band.last() - depth; row--) {
        band.top().wrap(row);
      }
      total = Arrays.stream(byTile).reduce(total, Deviation::plus);
      progress.accept((double) band.last() / size);
    }
    return ErrorNorms.ofSums(total.absolute(), total.squared(), total.largest(), size);
  }

  private Climber climber() {
    return climbers.computeIfAbsent(Thread.currentThread(), thread -> new Climber());
  }

  /** Rows to fill, with the shared rows below them and the place for their own top rows. */
  private record Band(int first, int last, Rows below, Rows top) {}

  /** One thread's buffers. */
  private final class Climber {
    private final ShiftedWeierstrass weierstrass = new ShiftedWeierstrass(problem, limit, kernels);
    private final int length = weierstrass.pieceLength();
    private final int spacing = size / PIECES_A_TILE;
    private final Gauge gauge = new Gauge(step, length, kernels);
    private final Rows[] pieces = new Rows[PIECES_A_TILE];
    private final ShiftedWeierstrass.Stem[] stems = new ShiftedWeierstrass.Stem[height];

    Climber() {
      Arrays.setAll(pieces, piece -> new Rows(depth + 1, length + 2 * HALO, MAX_REACH));
      Arrays.setAll(stems, row -> weierstrass.newStem());
    }

    Deviation climb(Band band, int tile) {
      int start = tile * length;
      for (int piece = 0; piece < pieces.length; piece++) {
        for (int row = band.first() - depth; row < band.first(); row++) {
          band.below()
              .get(row)
              .from(start + piece * spacing - HALO)
              .copyTo(pieces[piece].get(row), length + 2 * HALO);
        }
      }
      for (int row = band.first(); row <= band.last(); row++) {
        fillAndCompare(row, stems[row - band.first()], start);
      }
      for (int piece = 0; piece < pieces.length; piece++) {
        for (int row = band.last(); row > band.last() - depth; row--) {
          pieces[piece]
              .get(row)
              .from(HALO)
              .copyTo(band.top().get(row).from(start + piece * spacing), length);
        }
      }
      return gauge.take();
    }

    /** Wrong values creep in from a buffer's ends, but within a band they cross only the halo. */
    private void fillAndCompare(int row, ShiftedWeierstrass.Stem stem, int start) {
      weierstrass.forEachPieceOfTile(
          row,
          stem,
          start,
          spacing,
          (column, terms) -> {
            Rows piece = pieces[column / spacing];
            update.fillSpan(piece, row, 0, length + 2 * HALO);
            gauge.add(row, column, piece.get(row).from(HALO), terms);
          });
    }
  }
}
