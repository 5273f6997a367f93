package org.shellfill.inpaint.marching;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Band;

/**
 * A Gaussian cut to a square of side four standard deviations (BM 2007, section 6), applied one
 * axis at a time to arrays of {@value #LANES} floats a slot.
 */
public final class Gaussian {

  public static final int LANES = 4;

  private final int reach;
  private final float[] taps;

  public Gaussian(double deviation) {
    reach = reach(deviation);
    double[] shape = new double[2 * reach + 1];
    Arrays.setAll(
        shape,
        tap -> StrictMath.exp(-0.5 * (tap - reach) * (tap - reach) / (deviation * deviation)));
    double total = Arrays.stream(shape).sum();
    taps = new float[shape.length];
    for (int tap = 0; tap < taps.length; tap++) {
      taps[tap] = (float) (shape[tap] / total);
    }
  }

  public static int reach(double deviation) {
    return (int) Math.max(1, Math.round(2 * deviation));
  }

  public int reach() {
    return reach;
  }

  float at(int offset) {
    return taps[offset + reach];
  }

  /** Adds {@code scale} times the lanes of one slot to the row around it. */
  void addToRow(float[] sums, int slot, float[] lanes, float scale) {
    float first = scale * lanes[0];
    float second = scale * lanes[1];
    float third = scale * lanes[2];
    float fourth = scale * lanes[3];
    int left = (slot - reach) * LANES;
    int right = (slot + reach) * LANES;
    for (int index = 0; left < right; left += LANES, right -= LANES) {
      float tap = taps[index++];
      add(sums, left, tap * first, tap * second, tap * third, tap * fourth);
      add(sums, right, tap * first, tap * second, tap * third, tap * fourth);
    }
    float tap = taps[reach];
    add(sums, left, tap * first, tap * second, tap * third, tap * fourth);
  }

  private static void add(
      float[] sums, int at, float first, float second, float third, float fourth) {
    sums[at] += first;
    sums[at + 1] += second;
    sums[at + 2] += third;
    sums[at + 3] += fourth;
  }

  /** Smooths the row around a slot, into the lanes that start at {@code offset}. */
  public void sumRow(float[] source, int slot, float[] into, int offset) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    int at = (slot - reach) * LANES;
    for (float tap : taps) {
      first += tap * source[at];
      second += tap * source[at + 1];
      third += tap * source[at + 2];
      fourth += tap * source[at + 3];
      at += LANES;
    }
    into[offset] = first;
    into[offset + 1] = second;
    into[offset + 2] = third;
    into[offset + 3] = fourth;
  }

  /** Smooths the column around a slot, into the lanes that start at {@code offset}. */
  public void sumColumn(float[] source, Band band, int slot, float[] into, int offset) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int tap = 0; tap < taps.length; tap++) {
      int at = band.neighbour(slot, 0, tap - reach) * LANES;
      first += taps[tap] * source[at];
      second += taps[tap] * source[at + 1];
      third += taps[tap] * source[at + 2];
      fourth += taps[tap] * source[at + 3];
    }
    into[offset] = first;
    into[offset + 1] = second;
    into[offset + 2] = third;
    into[offset + 3] = fourth;
  }
}
