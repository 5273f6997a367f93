package org.shellfill.inpaint.shell;

import java.util.Arrays;

/**
 * One pixel's equivalent weights on real slots (HHS 2018, eq. 9), up to a common scale. A slot may
 * occur more than once. One thread reuses it from pixel to pixel.
 */
public final class Taps {

  private int[] slots = new int[128];
  private double[] weights = new double[slots.length];
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int slot, double weight) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    slots[size] = slot;
    weights[size++] = weight;
  }

  public int size() {
    return size;
  }

  public int slot(int tap) {
    return slots[tap];
  }

  public double weight(int tap) {
    return weights[tap];
  }

  /** W in HHS 2018, eq. 18. */
  public double total() {
    double total = 0;
    for (int tap = 0; tap < size; tap++) {
      total += weights[tap];
    }
    return total;
  }

  /** Gives {@code target} the weighted average of these slots, in every channel. */
  public void averageInto(int target, double[] values, int channels) {
    int channel = 0;
    if (channels >= 3) {
      averageThreeInto(target, values, channels);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      double total = 0;
      double sum = 0;
      for (int tap = 0; tap < size; tap++) {
        total += weights[tap];
        sum += weights[tap] * values[slots[tap] * channels + channel];
      }
      values[target * channels + channel] = sum / total;
    }
  }

  /** Three sums in one pass overlap in the processor, and take the time of one. */
  private void averageThreeInto(int target, double[] values, int channels) {
    double total = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int tap = 0; tap < size; tap++) {
      double weight = weights[tap];
      int first = slots[tap] * channels;
      total += weight;
      red += weight * values[first];
      green += weight * values[first + 1];
      blue += weight * values[first + 2];
    }
    values[target * channels] = red / total;
    values[target * channels + 1] = green / total;
    values[target * channels + 2] = blue / total;
  }
}
