package org.shellfill.inpaint.marching;

import static org.shellfill.inpaint.marching.Gaussian.LANES;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.ParallelFor;

/**
 * The smoothed readable pixels v<sub>σ</sub> of BM 2007, eq. 21, kept up to date as in their
 * section 6. A slot has a lane of v̂ for each colour, in grey levels, and a last one for χ.
 */
final class SmoothedImage {

  private static final int COVER = LANES - 1;

  /** The shares of red, green and blue in the common tensor (BM 2007, section 6). */
  private static final float[] LUMINANCE = {0.299f, 0.587f, 0.114f};

  private static final float[] GREY = {1, 0, 0};

  private final Canvas canvas;
  private final Band band;
  private final Gaussian kernel;
  private final boolean rescaled;
  private final float[] shares;
  private final int colours;
  private final int channels;
  private final double greyLevel;
  private final double[] origin;
  private final float[] sums;

  /**
   * Smooths at {@code slots}, each at least the kernel's reach inside the band.
   *
   * @param rescaled whether to divide by χ; if not, what cannot be read counts as zero
   */
  SmoothedImage(
      Canvas canvas, Gaussian kernel, boolean rescaled, int[] slots, ParallelFor parallel) {
    this.canvas = canvas;
    this.kernel = kernel;
    this.rescaled = rescaled;
    band = canvas.band();
    channels = canvas.channels().count();
    greyLevel = canvas.greyLevel();
    colours = canvas.channels().colours();
    shares = colours == 1 ? GREY : LUMINANCE;
    origin = rescaled ? anyKnownColour() : new double[colours];
    sums = new float[Math.multiplyExact(band.slots(), LANES)];
    for (int slot = 0; slot < band.slots(); slot++) {
      if (canvas.isReadable(slot)) {
        read(slot, sums, slot * LANES);
      }
    }
    float[] rows = new float[sums.length];
    int reach = kernel.reach();
    parallel.run(
        Math.max(0, band.slots() - 2 * reach),
        (worker, from, to) -> {
          for (int slot = from + reach; slot < to + reach; slot++) {
            kernel.sumRow(sums, slot, rows, slot * LANES);
          }
        });
    parallel.run(
        slots.length,
        (worker, from, to) -> {
          for (int index = from; index < to; index++) {
            kernel.sumColumn(rows, band, slots[index], sums, slots[index] * LANES);
          }
        });
  }

  /** Takes in a filled pixel's {@link #read lanes} on the row whose slot is {@code dy} below it. */
  void add(float[] lanes, int middle, int dy) {
    if (Math.abs(dy) <= kernel.reach()) {
      kernel.addToRow(sums, middle, lanes, kernel.at(dy));
    }
  }

  /** Writes the xx, xy and yy entries of ∇v ⊗ ∇v, mixed over the colours. */
  void gradientProduct(int slot, float[] into, int offset) {
    int left = (slot - 1) * LANES;
    int right = (slot + 1) * LANES;
    int up = band.neighbour(slot, 0, -1) * LANES;
    int down = band.neighbour(slot, 0, 1) * LANES;
    float leftScale = halfScale(left);
    float rightScale = halfScale(right);
    float upScale = halfScale(up);
    float downScale = halfScale(down);
    float xx = 0;
    float xy = 0;
    float yy = 0;
    for (int colour = 0; colour < COVER; colour++) {
      float x = sums[right + colour] * rightScale - sums[left + colour] * leftScale;
      float y = sums[down + colour] * downScale - sums[up + colour] * upScale;
      xx += shares[colour] * x * x;
      xy += shares[colour] * x * y;
      yy += shares[colour] * y * y;
    }
    into[offset] = xx;
    into[offset + 1] = xy;
    into[offset + 2] = yy;
  }

  private float halfScale(int lanes) {
    return rescaled ? 0.5f / sums[lanes + COVER] : 0.5f;
  }

  /** Writes the lanes of a readable pixel, before any smoothing. */
  void read(int slot, float[] into, int offset) {
    double[] values = canvas.values();
    for (int colour = 0; colour < colours; colour++) {
      into[offset + colour] =
          (float) ((values[slot * channels + colour] - origin[colour]) / greyLevel);
    }
    into[offset + COVER] = 1;
  }

  /** Measuring from a known colour lets floats resolve faint contrast on a large offset. */
  private double[] anyKnownColour() {
    double[] colour = new double[colours];
    for (int slot = 0; slot < band.slots(); slot++) {
      if (canvas.isReadable(slot)) {
        System.arraycopy(canvas.values(), slot * channels, colour, 0, colour.length);
        break;
      }
    }
    return colour;
  }
}
