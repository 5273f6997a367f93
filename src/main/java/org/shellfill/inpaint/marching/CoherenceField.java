package org.shellfill.inpaint.marching;

import static org.shellfill.inpaint.marching.Gaussian.LANES;

import java.util.Arrays;
import java.util.BitSet;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

/**
 * The coherence direction and strength of what is readable so far (BM 2007, eqs. 20 to 22).
 *
 * <p>The structure tensor is kept smoothed along rows only, so that both changing one pixel's term
 * and asking for one pixel's tensor take time in proportion to ρ, not ρ². A term is renewed when
 * enough of its own σ-window has been filled to matter.
 */
public final class CoherenceField implements Guide {

  /** The growth of χ, out of 1, that has a pixel's term renewed. */
  private static final float RENEWAL = 0.1f;

  private static final int MASS = LANES - 1;
  private static final float NEVER = Float.POSITIVE_INFINITY;

  private final Band band;
  private final double kappa;
  private final boolean modified;
  private final int innerReach;
  private final Gaussian outer;
  private final SmoothedImage image;

  /** For each slot the xx, xy and yy entries of ∇v ⊗ ∇v, and 1; or zeros if it has no term. */
  private final float[] terms;

  private final float[] rowSums;

  /** The χ at which each slot's term is to be renewed. */
  private final float[] due;

  private final SlotList stale = new SlotList();
  private final float[] change = new float[LANES];

  /** The field of a canvas that has at least {@link #margin} round its hole. */
  public CoherenceField(Canvas canvas, CoherenceTransport method) {
    band = canvas.band();
    kappa = method.kappa();
    modified = method.tensor() == CoherenceTransport.Tensor.MODIFIED;
    Gaussian inner = new Gaussian(method.sigma());
    innerReach = inner.reach();
    outer = new Gaussian(method.rho());
    int termReach = Math.max(innerReach, outer.reach());
    image = new SmoothedImage(canvas, inner, modified, near(canvas, termReach + 1, termReach + 1));
    terms = new float[band.slots() * LANES];
    due = new float[band.slots()];
    Arrays.fill(due, NEVER);
    for (int slot : near(canvas, termReach, termReach)) {
      if (canvas.isReadable(slot) || !modified) {
        setTerm(slot);
      }
    }
    rowSums = new float[terms.length];
    for (int slot : near(canvas, 0, outer.reach())) {
      outer.sumRow(terms, slot, rowSums, slot * LANES);
    }
  }

  /** How far from a hole pixel the field reads. */
  public static int margin(CoherenceTransport method) {
    int inner = Gaussian.reach(method.sigma());
    return inner + Math.max(inner, Gaussian.reach(method.rho())) + 1;
  }

  @Override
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

  @Override
  public void filled(int[] shell) {
    for (int slot : shell) {
      image.add(slot);
      due[slot] = 0;
    }
    for (int slot : shell) {
      findStale(slot);
    }
    for (int index = 0; index < stale.size(); index++) {
      renew(stale.get(index));
    }
    stale.clear();
  }

  private void findStale(int slot) {
    for (int dy = -innerReach; dy <= innerReach; dy++) {
      int middle = band.neighbour(slot, 0, dy);
      for (int other = middle - innerReach; other <= middle + innerReach; other++) {
        if (image.cover(other) >= due[other]) {
          due[other] = NEVER;
          stale.add(other);
        }
      }
    }
  }

  private void renew(int slot) {
    int at = slot * LANES;
    for (int lane = 0; lane < LANES; lane++) {
      change[lane] = terms[at + lane];
    }
    setTerm(slot);
    for (int lane = 0; lane < LANES; lane++) {
      change[lane] = terms[at + lane] - change[lane];
    }
    outer.addToRow(rowSums, slot, change, 1);
  }

  private void setTerm(int slot) {
    image.gradientProduct(slot, terms, slot * LANES);
    terms[slot * LANES + MASS] = 1;
    due[slot] = image.cover(slot) + RENEWAL;
  }

  /** The slots within the given reach of the hole. */
  private static int[] near(Canvas canvas, int reachX, int reachY) {
    Band band = canvas.band();
    BitSet near = new BitSet(band.slots());
    int[] hole = canvas.hole();
    for (int first = 0, end; first < hole.length; first = end) {
      end = first + 1;
      while (end < hole.length && hole[end] == hole[end - 1] + 1) {
        end++;
      }
      for (int dy = -reachY; dy <= reachY; dy++) {
        int start = band.neighbour(hole[first], -reachX, dy);
        near.set(start, start + end - first + 2 * reachX);
      }
    }
    return near.stream().toArray();
  }
}
