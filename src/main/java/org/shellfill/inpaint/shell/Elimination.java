package org.shellfill.inpaint.shell;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Solves a piece of a shell outright, for when sweeps crawl: where the guide runs along a piece of
 * n pixels they need of the order of n² passes.
 *
 * <p>A shell is nearly a curve, so numbering it breadth first gives a narrow band. Each pivot is a
 * sum of weights, not one less a weight, so nothing cancels however nearly singular the system is
 * (Grassmann, Taksar and Heyman 1985).
 */
final class Elimination {

  private static final int MAX_BANDWIDTH = 256;
  private static final long MAX_ENTRIES = 1 << 23;

  private final Equation[] equations;
  private final int channels;
  private final Map<Integer, Integer> rowOf = new HashMap<>();
  private final int[] pixels;
  private int bandwidth;

  /** Row i of the band holds the weights on rows i − bandwidth to i + bandwidth. */
  private double[][] band = {};

  /** For each row, the known part of each channel and then the weight on known pixels. */
  private double[][] known = {};

  private Elimination(int[] piece, Equation[] equations, int channels) {
    this.equations = equations;
    this.channels = channels;
    pixels = breadthFirst(piece);
    for (int row = 0; row < pixels.length; row++) {
      Equation equation = equations[pixels[row]];
      for (int term = 0; term < equation.size(); term++) {
        bandwidth =
            Math.max(bandwidth, Math.abs(rowOf.getOrDefault(equation.source(term), row) - row));
      }
    }
  }

  /** Writes the piece's solution into {@code unknowns}, unless its band is too wide. */
  static void attempt(int[] piece, Equation[] equations, double[] unknowns, int channels) {
    Elimination system = new Elimination(piece, equations, channels);
    if (system.bandwidth <= MAX_BANDWIDTH
        && piece.length * (2L * system.bandwidth + 1) <= MAX_ENTRIES) {
      system.assemble(unknowns);
      system.eliminate();
      system.substitute(unknowns);
    }
  }

  private int[] breadthFirst(int[] piece) {
    Map<Integer, IntList> links = new HashMap<>();
    Arrays.stream(piece).forEach(pixel -> links.put(pixel, new IntList()));
    links.forEach(
        (pixel, own) -> {
          for (int term = 0; term < equations[pixel].size(); term++) {
            int source = equations[pixel].source(term);
            IntList other = links.get(source);
            if (other != null) {
              own.add(source);
              other.add(pixel);
            }
          }
        });
    int[] order = new int[piece.length];
    int visited = 0;
    for (int start : piece) {
      number(start, order);
      for (; visited < rowOf.size(); visited++) {
        for (int linked : requireNonNull(links.get(order[visited])).drain()) {
          number(linked, order);
        }
      }
    }
    return order;
  }

  private void number(int pixel, int[] order) {
    int row = rowOf.size();
    if (rowOf.putIfAbsent(pixel, row) == null) {
      order[row] = pixel;
    }
  }

  /** Pixels outside the piece keep their values, and count as known. */
  private void assemble(double[] unknowns) {
    band = new double[pixels.length][2 * bandwidth + 1];
    known = new double[pixels.length][];
    for (int row = 0; row < pixels.length; row++) {
      Equation equation = equations[pixels[row]];
      known[row] = equation.knownPartsAndWeight();
      for (int term = 0; term < equation.size(); term++) {
        int source = equation.source(term);
        Integer column = rowOf.get(source);
        if (column != null) {
          band[row][column - row + bandwidth] = equation.weight(term);
        } else {
          known[row][channels] += equation.weight(term);
          for (int channel = 0; channel < channels; channel++) {
            known[row][channel] += equation.weight(term) * unknowns[source * channels + channel];
          }
        }
      }
    }
  }

  /** Makes each row an average of later rows and known pixels. */
  private void eliminate() {
    for (int row = 0; row < pixels.length; row++) {
      normalise(row);
      for (int step = 1; step <= bandwidth && row + step < pixels.length; step++) {
        double weight = band[row + step][bandwidth - step];
        for (int later = bandwidth + 1; later <= 2 * bandwidth; later++) {
          band[row + step][later - step] += weight * band[row][later];
        }
        for (int part = 0; part <= channels; part++) {
          known[row + step][part] += weight * known[row][part];
        }
      }
    }
  }

  private void normalise(int row) {
    double pivot = known[row][channels];
    for (int later = bandwidth + 1; later <= 2 * bandwidth; later++) {
      pivot += band[row][later];
    }
    for (int later = bandwidth + 1; later <= 2 * bandwidth; later++) {
      band[row][later] /= pivot;
    }
    for (int part = 0; part <= channels; part++) {
      known[row][part] /= pivot;
    }
  }

  /** Writes nothing if a pivot underflowed, which leaves the first row's value not a number. */
  private void substitute(double[] unknowns) {
    for (int row = pixels.length - 1; row >= 0; row--) {
      for (int step = 1; step <= bandwidth && row + step < pixels.length; step++) {
        for (int channel = 0; channel < channels; channel++) {
          known[row][channel] += band[row][bandwidth + step] * known[row + step][channel];
        }
      }
    }
    if (Double.isFinite(known[0][0])) {
      for (int row = 0; row < pixels.length; row++) {
        System.arraycopy(known[row], 0, unknowns, pixels[row] * channels, channels);
      }
    }
  }
}
