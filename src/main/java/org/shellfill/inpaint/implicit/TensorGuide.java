package org.shellfill.inpaint.implicit;

import static org.shellfill.inpaint.marching.Gaussian.LANES;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.shellfill.inpaint.marching.Gaussian;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ParallelFor;

/**
 * Guides each unknown along the minor eigenvector of the structure tensor of the image as it is
 * filled so far, with μ = κ·(λ₂ − λ₁)/(λ₁ + λ₂ + 1) in grey levels.
 *
 * <p>Both smoothings are weighted means, whose last lane carries the weight. So unusable pixels
 * make no edge.
 */
final class TensorGuide {

  /** What the gradient at a filled pixel counts for, where that at a known one counts for 1. */
  private static final float TRUST_IN_FILL = 0.1f;

  private static final int WEIGHT = LANES - 1;

  private final Band band;
  private final Unknowns unknowns;
  private final List<Plane> colours;
  private final double kappa;
  private final ParallelFor parallel;
  private final Smoothing ofImage;
  private final Smoothing ofTensor;
  private final float[] image;
  private final float[] tensor;
  private final float[] rowSums;

  TensorGuide(Band band, Unknowns unknowns, List<Plane> colours, TensorScales scales, int threads) {
    this.band = band;
    this.unknowns = unknowns;
    this.colours = colours;
    kappa = scales.kappa();
    parallel = new ParallelFor(threads);
    BitSet hole = new BitSet();
    for (int number = 0; number < unknowns.count(); number++) {
      hole.set(unknowns.slot(number));
    }
    ofTensor = new Smoothing(new Gaussian(scales.rho()), hole);
    ofImage = new Smoothing(new Gaussian(scales.sigma()), wider(taller(ofTensor.sources, 1), 1));
    image = new float[Math.multiplyExact(band.slots(), LANES)];
    tensor = new float[image.length];
    rowSums = new float[image.length];
  }

  /** The guide for the planes as they are now. It holds until the next call. */
  Guide measure() {
    forEach(ofImage.sources, this::load);
    ofImage.apply(image);
    forEach(ofTensor.sources, this::squareGradient);
    ofTensor.apply(tensor);
    return this::direction;
  }

  private void load(int slot) {
    for (int colour = 0; colour < colours.size(); colour++) {
      image[slot * LANES + colour] = (float) colours.get(colour).at(slot);
    }
    image[slot * LANES + WEIGHT] = unknowns.isUsable(slot) ? 1 : 0;
  }

  private void squareGradient(int slot) {
    int left = usableOr(slot - 1, slot);
    int right = usableOr(slot + 1, slot);
    int above = usableOr(band.neighbour(slot, 0, -1), slot);
    int below = usableOr(band.neighbour(slot, 0, 1), slot);
    float perColumn = left == slot || right == slot ? 1 : 0.5f;
    float perRow = above == slot || below == slot ? 1 : 0.5f;
    float xx = 0;
    float xy = 0;
    float yy = 0;
    for (int colour = 0; colour < colours.size(); colour++) {
      float x = perColumn * (image[right * LANES + colour] - image[left * LANES + colour]);
      float y = perRow * (image[below * LANES + colour] - image[above * LANES + colour]);
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    float trust = unknowns.number(slot) >= 0 ? TRUST_IN_FILL : unknowns.isUsable(slot) ? 1 : 0;
    float share = trust / colours.size();
    tensor[slot * LANES] = share * xx;
    tensor[slot * LANES + 1] = share * xy;
    tensor[slot * LANES + 2] = share * yy;
    tensor[slot * LANES + WEIGHT] = trust;
  }

  private int usableOr(int slot, int otherwise) {
    return unknowns.isUsable(slot) ? slot : otherwise;
  }

  private Direction direction(int slot) {
    double xx = tensor[slot * LANES];
    double xy = tensor[slot * LANES + 1];
    double yy = tensor[slot * LANES + 2];
    double gap = Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
    if (!(gap > 0)) {
      return Direction.NONE;
    }
    // Of the eigenvector's two forms, the one that does not cancel.
    double x = xx > yy ? -2 * xy : yy - xx + gap;
    double y = xx > yy ? xx - yy + gap : -2 * xy;
    double length = Math.sqrt(x * x + y * y);
    return new Direction(x / length, y / length, kappa * gap / (xx + yy + 1));
  }

  private BitSet taller(BitSet slots, int reach) {
    BitSet grown = new BitSet(band.slots());
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      for (int dy = -reach; dy <= reach; dy++) {
        grown.set(band.neighbour(slot, 0, dy));
      }
    }
    return grown;
  }

  private BitSet wider(BitSet slots, int reach) {
    BitSet grown = new BitSet(band.slots());
    for (int from = slots.nextSetBit(0); from >= 0; ) {
      int to = slots.nextClearBit(from);
      grown.set(from - reach, to + reach);
      from = slots.nextSetBit(to);
    }
    return grown;
  }

  private void forEach(BitSet slots, IntConsumer action) {
    parallel.run(
        slots.length(),
        4096,
        (worker, from, to) -> {
          for (int slot = from; slot < to; slot++) {
            if (slots.get(slot)) {
              action.accept(slot);
            }
          }
        });
  }

  /** A Gaussian mean at some slots, which touches only the slots that it needs. */
  private final class Smoothing {
    private final Gaussian gaussian;
    private final BitSet targets;
    private final BitSet rows;
    private final BitSet sources;

    Smoothing(Gaussian gaussian, BitSet targets) {
      this.gaussian = gaussian;
      this.targets = targets;
      rows = taller(targets, gaussian.reach());
      sources = wider(rows, gaussian.reach());
    }

    void apply(float[] lanes) {
      forEach(rows, slot -> gaussian.sumRow(lanes, slot, rowSums, slot * LANES));
      forEach(targets, slot -> finish(lanes, slot));
    }

    private void finish(float[] lanes, int slot) {
      gaussian.sumColumn(rowSums, band, slot, lanes, slot * LANES);
      float scale = unknowns.isUsable(slot) ? 1 / lanes[slot * LANES + WEIGHT] : 0;
      for (int lane = 0; lane < WEIGHT; lane++) {
        lanes[slot * LANES + lane] *= scale;
      }
    }
  }
}
