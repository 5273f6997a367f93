package org.shellfill.inpaint.marching;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Canvas;

/**
 * Terms of weighted means whose pixels are not filled yet. A mean is taken as differences from one
 * of its neighbours, the base, which keeps a constant exactly. The base ends its list of terms.
 */
final class WaitingTerms {

  private final double[] values;
  private final int channels;

  /** The slot of each term; that of a base is complemented, and so negative. */
  private int[] slots = new int[256];

  private double[] shares = new double[slots.length];
  private int size;

  WaitingTerms(Canvas canvas) {
    values = canvas.values();
    channels = canvas.channels().count();
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(int slot, double share) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size);
      shares = Arrays.copyOf(shares, 2 * size);
    }
    slots[size] = slot;
    shares[size++] = share;
  }

  void endWithBase(int slot) {
    add(~slot, 0);
  }

  /** Adds to a pixel the terms that begin at {@code start}, and their base. */
  void complete(int slot, int start) {
    int end = start;
    while (slots[end] >= 0) {
      end++;
    }
    for (int channel = 0; channel < channels; channel++) {
      double base = values[~slots[end] * channels + channel];
      double sum = values[slot * channels + channel];
      for (int term = start; term < end; term++) {
        sum += shares[term] * (values[slots[term] * channels + channel] - base);
      }
      values[slot * channels + channel] = base + sum;
    }
  }
}
