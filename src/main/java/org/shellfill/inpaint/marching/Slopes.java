package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.ParallelFor;

/**
 * The image gradients that Telea's predictions follow (HHS 2018, eq. 5).
 *
 * <p>Known pixels have centred differences. Differencing filled pixels too would amplify ripples
 * along the front in every shell, without bound. So a pixel that lacks a known neighbour takes the
 * gentlest slope beside it, and none where the signs disagree (the minmod limiter). Ramps are
 * continued exactly, and no slope ever grows.
 */
final class Slopes {

  private final Canvas canvas;
  private final Band band;
  private final double[] values;
  private final int channels;
  private final double greyLevel;
  private final float[] levels;

  /** No pixel at a higher level has a slope. */
  private final float slopedDepth;

  /** ∂x and ∂y of each channel of each slot, in grey levels so that floats hold any data. */
  private final float[] slopes;

  private final boolean[] sloped;
  private final int[] beside = new int[8];

  /** The slopes of the known pixels among {@code surroundings}, and of the whole hole. */
  Slopes(DistanceMap distances, int[] surroundings, ParallelFor parallel) {
    levels = distances.levels();
    canvas = distances.canvas();
    band = canvas.band();
    values = canvas.values();
    channels = canvas.channels().count();
    greyLevel = canvas.greyLevel();
    slopes = new float[Math.multiplyExact(band.slots(), 2 * channels)];
    sloped = new boolean[band.slots()];
    parallel.run(
        surroundings.length,
        (worker, from, to) -> {
          for (int index = from; index < to; index++) {
            if (canvas.isReadable(surroundings[index])) {
              difference(surroundings[index], 1, 0);
              difference(surroundings[index], 0, 1);
            }
          }
        });
    slopedDepth = carryInward(distances.ranking());
  }

  /** Adds the gradient term to a pixel. */
  void extrapolate(int slot, Neighbours neighbours, double totalWeight) {
    if (!neighbours.anyUpTo(slopedDepth)) {
      return;
    }
    double scale = greyLevel / totalWeight;
    int channel = 0;
    if (channels >= 3) {
      extrapolateColours(slot * channels, neighbours, scale);
      channel = 3;
    }
    for (; channel < channels; channel++) {
      double rise = 0;
      for (int index = 0; index < neighbours.count(); index++) {
        int at = 2 * (neighbours.slot(index) * channels + channel);
        rise += neighbours.weight(index) * along(at, neighbours.dx(index), neighbours.dy(index));
      }
      values[slot * channels + channel] -= scale * rise;
    }
  }

  /** One pass for three channels, whose sums do not wait for each other. */
  private void extrapolateColours(int target, Neighbours neighbours, double scale) {
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      int at = 2 * neighbours.slot(index) * channels;
      double dx = neighbours.dx(index);
      double dy = neighbours.dy(index);
      red += neighbours.weight(index) * along(at, dx, dy);
      green += neighbours.weight(index) * along(at + 2, dx, dy);
      blue += neighbours.weight(index) * along(at + 4, dx, dy);
    }
    values[target] -= scale * red;
    values[target + 1] -= scale * green;
    values[target + 2] -= scale * blue;
  }

  private double along(int at, double dx, double dy) {
    return slopes[at] * dx + slopes[at + 1] * dy;
  }

  /** Stops once no slope is left within a diagonal step of the front; returns the last one's T. */
  private float carryInward(Ranking ranking) {
    float lastSloped = 0;
    for (int rank = 0; rank < ranking.size() && ranking.distance(rank) < lastSloped + 2; rank++) {
      inherit(ranking.slot(rank));
      if (sloped[ranking.slot(rank)]) {
        lastSloped = ranking.distance(rank);
      }
    }
    return lastSloped;
  }

  /** Gives a hole pixel the slopes on which the earlier of its eight neighbours agree. */
  private void inherit(int slot) {
    int count = 0;
    for (int dy = -1; dy <= 1; dy++) {
      int middle = band.neighbour(slot, 0, dy);
      for (int other = middle - 1; other <= middle + 1; other++) {
        if (levels[other] < levels[slot]) {
          if (!sloped[other]) {
            return;
          }
          beside[count++] = other;
        }
      }
    }
    int parts = 2 * channels;
    for (int part = 0; part < parts; part++) {
      float slope = slopes[beside[0] * parts + part];
      for (int index = 1; index < count; index++) {
        slope = minmod(slope, slopes[beside[index] * parts + part]);
      }
      slopes[slot * parts + part] = slope;
      sloped[slot] |= slope != 0;
    }
  }

  private void difference(int slot, int dx, int dy) {
    int before = band.neighbour(slot, -dx, -dy);
    int after = band.neighbour(slot, dx, dy);
    boolean hasBefore = canvas.isReadable(before);
    boolean hasAfter = canvas.isReadable(after);
    if (hasBefore && hasAfter) {
      for (int channel = 0; channel < channels; channel++) {
        set(slot, channel, dy, step(before, after, channel) / 2);
      }
    } else if (hasBefore || hasAfter) {
      int sign = hasAfter ? 1 : -1;
      int near = hasAfter ? after : before;
      int far = band.neighbour(near, sign * dx, sign * dy);
      for (int channel = 0; channel < channels; channel++) {
        float step = step(slot, near, channel);
        set(
            slot,
            channel,
            dy,
            sign * (canvas.isReadable(far) ? minmod(step, step(near, far, channel)) : step));
      }
    }
  }

  private float step(int from, int to, int channel) {
    return (float)
        ((values[to * channels + channel] - values[from * channels + channel]) / greyLevel);
  }

  private void set(int slot, int channel, int axis, float slope) {
    slopes[2 * (slot * channels + channel) + axis] = slope;
    sloped[slot] |= slope != 0;
  }

  private static float minmod(float one, float other) {
    return Math.max(Math.min(one, other), Math.min(Math.max(one, other), 0));
  }
}
