package org.shellfill.inpaint.marching;

import java.util.Arrays;
import org.shellfill.inpaint.shell.Canvas;

/**
 * Terms of weighted means whose pixels are not filled yet. A mean is taken as differences from one
 * of its neighbours, the base, which keeps a constant exactly. The base heads its list of terms.
 */
final class WaitingTerms {

  private static final int END = -1;

  private final double[] values;
  private final int channels;

  /** The slot of each term; that of a base is complemented, and so ends the list before. */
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

  void add(int slot, double share) {
    if (size + 1 == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size);
      shares = Arrays.copyOf(shares, 2 * size);
    }
    slots[size] = slot;
    shares[size++] = share;
    slots[size] = END;
  }

  void beginWithBase(int slot) {
    add(~slot, 0);
  }

  /** Adds to a pixel the base at {@code start} and its terms. */
  void complete(int slot, int start) {
    int channel = 0;
    if (channels >= 3) {
      completeColours(slot * channels, start);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      double base = values[~slots[start] * channels + channel];
      double sum = values[slot * channels + channel];
      for (int term = start + 1; slots[term] >= 0; term++) {
        sum += shares[term] * (values[slots[term] * channels + channel] - base);
      }
      values[slot * channels + channel] = base + sum;
    }
  }

  /** Completes the pixel that was added last, and drops its terms. */
  void completeLast(int slot, int start) {
    complete(slot, start);
    size = start;
  }

  /** One pass for three channels, whose sums do not wait for each other. */
  private void completeColours(int target, int start) {
    int base = ~slots[start] * channels;
    double red = values[target];
    double green = values[target + 1];
    double blue = values[target + 2];
    for (int term = start + 1; slots[term] >= 0; term++) {
      int at = slots[term] * channels;
      red += shares[term] * (values[at] - values[base]);
      green += shares[term] * (values[at + 1] - values[base + 1]);
      blue += shares[term] * (values[at + 2] - values[base + 2]);
    }
    values[target] = values[base] + red;
    values[target + 1] = values[base + 1] + green;
    values[target + 2] = values[base + 2] + blue;
  }
}
