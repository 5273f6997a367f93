package org.shellfill.inpaint.shell;

import java.util.Arrays;

/**
 * One row of a shell's system, in equivalent weights that sum to one (HHS 2018, eq. 18 and 30): the
 * pixel is a known part plus a weighted sum over the shell, itself included.
 */
final class Equation {

  private final int[] sources;
  private final double[] weights;
  private final double[] known;
  private int size;
  private double knownWeight;

  private Equation(int capacity, int channels) {
    sources = new int[capacity];
    weights = new double[capacity];
    known = new double[channels];
  }

  static Equation of(Taps taps, Canvas canvas, int[] indexInShell) {
    int coupled = 0;
    for (int tap = 0; tap < taps.size(); tap++) {
      coupled += canvas.isReadable(taps.slot(tap)) ? 0 : 1;
    }
    Equation equation = new Equation(coupled, canvas.channels().count());
    double scale = 1 / taps.total();
    for (int tap = 0; tap < taps.size(); tap++) {
      int slot = taps.slot(tap);
      if (canvas.isReadable(slot)) {
        equation.addKnown(canvas.values(), slot, scale * taps.weight(tap));
      } else {
        equation.addUnknown(indexInShell[slot], scale * taps.weight(tap));
      }
    }
    return equation;
  }

  private void addKnown(double[] values, int pixel, double weight) {
    knownWeight += weight;
    for (int channel = 0; channel < known.length; channel++) {
      known[channel] += weight * values[pixel * known.length + channel];
    }
  }

  private void addUnknown(int source, double weight) {
    int term = 0;
    while (term < size && sources[term] != source) {
      term++;
    }
    sources[term] = source;
    weights[term] += weight;
    size = Math.max(size, term + 1);
  }

  /** How many pixels of the shell it reads. */
  int size() {
    return size;
  }

  /** The index in the shell of the pixel that a term reads. */
  int source(int term) {
    return sources[term];
  }

  double weight(int term) {
    return weights[term];
  }

  /** The share of the weight on earlier shells. */
  double knownWeight() {
    return knownWeight;
  }

  /** The known part of each channel, followed by {@link #knownWeight}. */
  double[] knownPartsAndWeight() {
    double[] parts = Arrays.copyOf(known, known.length + 1);
    parts[known.length] = knownWeight;
    return parts;
  }

  /** Writes the right-hand side of each channel, given the shell's interleaved samples. */
  void average(double[] unknowns, double[] into, int offset) {
    int channels = known.length;
    int channel = 0;
    if (channels >= 3) {
      averageThree(unknowns, into, offset);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      double sum = known[channel];
      for (int term = 0; term < size; term++) {
        sum += weights[term] * unknowns[sources[term] * channels + channel];
      }
      into[offset + channel] = sum;
    }
  }

  private void averageThree(double[] unknowns, double[] into, int offset) {
    double red = known[0];
    double green = known[1];
    double blue = known[2];
    for (int term = 0; term < size; term++) {
      int first = sources[term] * known.length;
      red += weights[term] * unknowns[first];
      green += weights[term] * unknowns[first + 1];
      blue += weights[term] * unknowns[first + 2];
    }
    into[offset] = red;
    into[offset + 1] = green;
    into[offset + 2] = blue;
  }
}
