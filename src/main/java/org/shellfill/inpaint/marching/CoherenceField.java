package org.shellfill.inpaint.marching;

import static org.shellfill.inpaint.marching.Gaussian.LANES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ParallelFor;

/**
 * The coherence direction and strength of what is readable so far (BM 2007, eqs. 20 to 22).
 *
 * <p>The structure tensor is kept smoothed along rows only, so that both changing one pixel's term
 * and asking for one pixel's tensor take time in proportion to ρ, not ρ². It is brought up to date
 * (BM 2007, section 6) each time the front has advanced by a pixel, and is then exactly eq. 21.
 */
public final class CoherenceField {

  private static final int MASS = LANES - 1;

  /** Fewer pixels than this are taken in faster than a thread wakes. */
  private static final int PIXELS_PER_THREAD = 256;

  /** With this many times fewer pixels left than a layer has, most of it is far from them all. */
  private static final int SPARSE = 4;

  private final Canvas canvas;
  private final Band band;
  private final ParallelFor parallel;
  private final double kappa;
  private final boolean modified;

  /** How far from a pixel its filling changes ∇v. */
  private final int influence;

  private final Gaussian outer;
  private final SmoothedImage image;

  /** For each slot the xx, xy and yy entries of ∇v ⊗ ∇v, and 1; or zeros if it has no term. */
  private final float[] terms;

  private final float[] rowSums;

  /** For each range of rows in {@link #takeIn}, the slots whose terms are out of date. */
  private final BitSet[] stale;

  /** The field of a canvas that has at least {@link #margin} round its hole. */
  public CoherenceField(Canvas canvas, CoherenceTransport method, ParallelFor parallel) {
    this.canvas = canvas;
    this.parallel = parallel;
    band = canvas.band();
    kappa = method.kappa();
    modified = method.tensor() == CoherenceTransport.Tensor.MODIFIED;
    Gaussian inner = new Gaussian(method.sigma());
    influence = inner.reach() + 1;
    outer = new Gaussian(method.rho());
    int reach = Math.max(influence, outer.reach());
    image =
        new SmoothedImage(
            canvas, inner, modified, Surroundings.withHole(canvas, reach + 1, reach + 1), parallel);
    terms = new float[band.slots() * LANES];
    rowSums = new float[terms.length];
    stale = new BitSet[parallel.threads()];
    Arrays.setAll(stale, part -> new BitSet());
    forEach(Surroundings.withHole(canvas, reach, reach), this::setTerm);
    forEach(
        Surroundings.withHole(canvas, 0, outer.reach()),
        slot -> outer.sumRow(terms, slot, rowSums, slot * LANES));
  }

  /** How far from a hole pixel the field reads. */
  public static int margin(CoherenceTransport method) {
    int inner = Gaussian.reach(method.sigma());
    return inner + Math.max(inner + 1, Gaussian.reach(method.rho())) + 1;
  }

  /** The direction and μ at a hole pixel. */
  public Direction at(int slot) {
    float[] tensor = new float[LANES];
    outer.sumColumn(rowSums, band, slot, tensor, 0);
    double difference = (double) tensor[0] - tensor[2];
    double shear = 2.0 * tensor[1];
    double spread = Math.sqrt(difference * difference + shear * shear);
    if (!(spread > 0 && spread < Double.POSITIVE_INFINITY)) {
      // No direction stands out (λ₁ = λ₂), so none may be favoured.
      return Direction.NONE;
    }
    // The minor eigenvector, from the row of the matrix that does not cancel.
    double x = difference > 0 ? -shear : spread - difference;
    double y = difference > 0 ? spread + difference : -shear;
    double scale = 1 / Math.sqrt(x * x + y * y);
    double inverseGap = tensor[MASS] / spread;
    return new Direction(x * scale, y * scale, 1 + kappa * Math.exp(-inverseGap * inverseGap));
  }

  /** This field as the guide of a fill in the order of {@code distances}. */
  public Guide following(DistanceMap distances) {
    Ranking ranking = distances.ranking();
    return new Guide() {
      private int filled;
      private int layerStart;
      private int layerEnd = ranking.size() == 0 ? 0 : ranking.layerEnd(0);

      @Override
      public Direction at(int slot) {
        return CoherenceField.this.at(slot);
      }

      @Override
      public void filled(int[] shell) {
        filled += shell.length;
        if (filled == layerEnd && filled < ranking.size()) {
          int[] layer = ranking.inRoughRasterOrder(layerStart, layerEnd, 0);
          Arrays.setAll(layer, index -> ranking.slot(layer[index]));
          boolean fewLeft = ranking.size() - filled < layer.length / SPARSE;
          takeIn(fewLeft ? feltBy(ranking.slots(filled, ranking.size()), layer) : layer);
          layerStart = layerEnd;
          layerEnd = ranking.layerEnd(layerStart);
        }
      }
    };
  }

  /** Those of {@code pixels} that can change the field at any of {@code targets}. */
  private int[] feltBy(int[] targets, int[] pixels) {
    int reach = influence + outer.reach();
    BitSet near = new BitSet(band.slots());
    for (int target : targets) {
      for (int dy = -reach; dy <= reach; dy++) {
        int middle = band.neighbour(target, 0, dy);
        near.set(middle - reach, middle + reach + 1);
      }
    }
    return Arrays.stream(pixels).filter(near::get).toArray();
  }

  /**
   * Takes in pixels that have been filled. Each thread owns a range of rows, so every sum gets its
   * terms in the same order however many threads there are.
   */
  void takeIn(int[] pixels) {
    int[] rows = new int[pixels.length];
    Arrays.setAll(rows, index -> band.y(pixels[index]));
    int parts = Math.max(1, Math.min(parallel.threads(), pixels.length / PIXELS_PER_THREAD));
    int[] cuts = new int[parts + 1];
    cuts[0] = -influence;
    for (int part = 1; part < parts; part++) {
      cuts[part] = Math.max(cuts[part - 1], rows[pixels.length / parts * part]);
    }
    cuts[parts] = canvas.size().height() + influence;
    forEachPart(parts, part -> smooth(pixels, rows, cuts[part], cuts[part + 1], stale[part]));
    forEachPart(parts, part -> renew(stale[part]));
  }

  /** Updates v on a range of rows, and marks the slots there whose terms this changes. */
  private void smooth(int[] pixels, int[] rows, int fromRow, int toRow, BitSet changed) {
    float[] lanes = new float[LANES];
    int[] middles = new int[2 * influence + 1];
    for (int index = 0; index < pixels.length; index++) {
      int firstDy = Math.max(-influence, fromRow - rows[index]);
      int lastDy = Math.min(influence, toRow - 1 - rows[index]);
      if (firstDy <= lastDy) {
        image.read(pixels[index], lanes, 0);
        band.column(pixels[index], middles);
      }
      for (int dy = firstDy; dy <= lastDy; dy++) {
        int middle = middles[dy + influence];
        image.add(lanes, middle, dy);
        changed.set(middle - influence, middle + influence + 1);
      }
    }
  }

  private void renew(BitSet changed) {
    float[] change = new float[LANES];
    for (int slot = changed.nextSetBit(0); slot >= 0; slot = changed.nextSetBit(slot)) {
      for (int end = changed.nextClearBit(slot); slot < end; slot++) {
        if (hasTerm(slot)) {
          renew(slot, change);
        }
      }
    }
    changed.clear();
  }

  private void renew(int slot, float[] change) {
    for (int lane = 0; lane < LANES; lane++) {
      change[lane] = -terms[slot * LANES + lane];
    }
    setTerm(slot);
    for (int lane = 0; lane < LANES; lane++) {
      change[lane] += terms[slot * LANES + lane];
    }
    outer.addToRow(rowSums, slot, change, 1);
  }

  private boolean hasTerm(int slot) {
    return !modified || canvas.isReadable(slot);
  }

  private void setTerm(int slot) {
    if (hasTerm(slot)) {
      image.gradientProduct(slot, terms, slot * LANES);
      terms[slot * LANES + MASS] = 1;
    }
  }

  private void forEach(int[] slots, IntConsumer action) {
    parallel.run(
        slots.length,
        (worker, from, to) -> {
          for (int index = from; index < to; index++) {
            action.accept(slots[index]);
          }
        });
  }

  private void forEachPart(int parts, IntConsumer action) {
    parallel.run(parts, 1, (worker, from, to) -> IntStream.range(from, to).forEach(action));
  }
}
