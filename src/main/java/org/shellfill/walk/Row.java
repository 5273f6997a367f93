package org.shellfill.walk;

import java.util.Arrays;

/** Probability on a run of columns, which grows to hold what is added. */
final class Row {

  /** Even summed over 10<sup>8</sup> pixels, tails this light stay below rounding. */
  private static final double NEGLIGIBLE = 1e-24;

  private int first;
  private double[] masses;

  Row(int first, double... masses) {
    this.first = first;
    this.masses = masses;
  }

  int first() {
    return first;
  }

  int length() {
    return masses.length;
  }

  double at(int column) {
    return column < first || column - first >= masses.length ? 0 : masses[column - first];
  }

  double total() {
    return Arrays.stream(masses).sum();
  }

  /** Adds {@code weight} times {@code source}, moved {@code shift} columns to the right. */
  void add(Row source, int shift, double weight) {
    if (source.length() == 0) {
      return;
    }
    int start = source.first + shift;
    cover(start, start + source.length());
    int offset = start - first;
    for (int i = 0; i < source.length(); i++) {
      masses[offset + i] += weight * source.masses[i];
    }
  }

  private void cover(int start, int end) {
    if (masses.length == 0) {
      first = start;
    }
    int left = Math.max(0, first - start);
    int right = Math.max(0, end - first - masses.length);
    if (left + right > 0) {
      masses = padded(left, right);
      first -= left;
    }
  }

  /** A copy of the masses with zeros on either side. */
  double[] padded(int left, int right) {
    double[] copy = new double[left + masses.length + right];
    System.arraycopy(masses, 0, copy, left, masses.length);
    return copy;
  }

  Row withoutTails() {
    int start = 0;
    int end = masses.length;
    while (start < end && masses[start] < NEGLIGIBLE) {
      start++;
    }
    while (start < end && masses[end - 1] < NEGLIGIBLE) {
      end--;
    }
    return new Row(first + start, Arrays.copyOfRange(masses, start, end));
  }
}
