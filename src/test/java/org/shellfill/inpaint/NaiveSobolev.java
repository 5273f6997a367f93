package org.shellfill.inpaint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.image.Size;

/**
 * Algorithm 1 of SB 2022 up to order 2, with nothing kept from one pixel to the next. It shares no
 * code with {@link Sobolev}. The known samples of the grey image must range from 0 to 255.
 */
final class NaiveSobolev {

  private static final int LEVELS_PER_GREY = 257;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Best(double energy, int[] candidates) {}

  private final Sobolev method;
  private final Size size;
  private final int radius;
  private final int power;
  private final boolean[] known;
  private final int[] candidates;
  private final double[] trust;

  /** NaN until filled. */
  final double[] values;

  final List<Sobolev.Step> steps = new ArrayList<>();

  NaiveSobolev(Sobolev method, Damage damage) {
    this.method = method;
    size = damage.image().size();
    radius = method.patch() / 2;
    power = method.norm() == Sobolev.Norm.L2 ? 2 : 1;
    known = new boolean[size.pixels()];
    values = new double[size.pixels()];
    trust = new double[size.pixels()];
    for (int pixel = 0; pixel < size.pixels(); pixel++) {
      known[pixel] = !damage.hole().contains(x(pixel), y(pixel));
      values[pixel] = known[pixel] ? damage.image().sample(x(pixel), y(pixel), 0) : Double.NaN;
      trust[pixel] = known[pixel] ? 1 : 0;
    }
    int reach = radius + method.order();
    int area = (2 * reach + 1) * (2 * reach + 1);
    candidates =
        all().filter(p -> around(p, reach).filter(q -> known[q]).count() == area).toArray();
  }

  void firstScan() {
    for (int pixel; (pixel = next()) >= 0; ) {
      Best best = fill(pixel);
      trust[pixel] = meanTrust(pixel);
      steps.add(
          new Sobolev.Step(x(pixel), y(pixel), best.candidates.length, best.energy, trust[pixel]));
      int[] neighbours = around(pixel, 1).filter(p -> known[p]).toArray();
      double[] updated = Arrays.stream(neighbours).mapToDouble(this::meanTrust).toArray();
      for (int i = 0; i < neighbours.length; i++) {
        trust[neighbours[i]] = updated[i];
      }
    }
  }

  void scanAgain() {
    steps.forEach(step -> fill(step.y() * size.width() + step.x()));
  }

  double totalEnergy() {
    return all().filter(pixel -> !known[pixel]).mapToDouble(pixel -> best(pixel).energy).sum();
  }

  private int next() {
    int first = -1;
    double highest = -1;
    for (int pixel = 0; pixel < values.length; pixel++) {
      if (!isReadable(pixel) && around(pixel, 1).anyMatch(this::isReadable)) {
        double priority = priority(pixel);
        if (priority > highest || (priority == highest && meanTrust(pixel) > meanTrust(first))) {
          highest = priority;
          first = pixel;
        }
      }
    }
    return first;
  }

  private double priority(int pixel) {
    double steepest = 0;
    for (int start : around(pixel, 1).filter(this::isReadable).toArray()) {
      for (int end : around(start, 1).filter(this::isReadable).toArray()) {
        steepest = Math.max(steepest, Math.abs(level(x(end), y(end)) - level(x(start), y(start))));
      }
    }
    double mean = best(pixel).energy / (method.order() + 1);
    double mismatch = power == 2 ? Math.sqrt(mean) : mean;
    double c = meanTrust(pixel);
    return c
        * (1 + steepest / 65535)
        * c
        * (method.priority() == Sobolev.Priority.ENERGY ? mismatch : 1 - mismatch);
  }

  private Best fill(int pixel) {
    Best best = best(pixel);
    values[pixel] = 0;
    for (int i = 0; i < best.candidates.length; i++) {
      values[pixel] += values[best.candidates[i]] / (i + 1) - values[pixel] / (i + 1);
    }
    return best;
  }

  private Best best(int pixel) {
    double own = values[pixel];
    values[pixel] = Double.NaN;
    long[] energies = Arrays.stream(candidates).mapToLong(c -> energy(pixel, c)).toArray();
    values[pixel] = own;
    long least = Arrays.stream(energies).min().orElseThrow();
    return new Best(
        (double) least / 0x1p28 / Math.pow(65535, power),
        IntStream.range(0, energies.length)
            .filter(i -> energies[i] == least)
            .map(i -> candidates[i])
            .toArray());
  }

  /** Eqs. 2 and 3. A difference that reads an unknown pixel is NaN, and is left out. */
  private long energy(int pixel, int candidate) {
    long energy = 0;
    for (int k = 0; k <= method.order(); k++) {
      long sum = 0;
      int valid = 0;
      for (int direction = 0; direction < (2 * k + 1) * (2 * k + 1); direction++) {
        int a = direction % (2 * k + 1) - k;
        int b = direction / (2 * k + 1) - k;
        for (int dy = -radius; dy <= radius && Math.max(Math.abs(a), Math.abs(b)) == k; dy++) {
          for (int dx = -radius; dx <= radius; dx++) {
            double error =
                difference(k, x(pixel) + dx, y(pixel) + dy, a, b)
                    - difference(k, x(candidate) + dx, y(candidate) + dy, a, b);
            if (!Double.isNaN(error)) {
              sum += (long) (power == 2 ? error * error : Math.abs(error));
              valid++;
            }
          }
        }
      }
      energy += sum * Math.round(0x1p28 / valid / Math.pow(Math.max(1, k) << k, power));
    }
    return energy;
  }

  /** The difference of order k towards (a, b), times k. */
  private double difference(int k, int x, int y, int a, int b) {
    if (k < 2) {
      return k == 0 ? level(x, y) : level(x + a, y + b) - level(x, y);
    }
    double twiceMiddle = level(x + a / 2, y + b / 2) + level(x + a - a / 2, y + b - b / 2);
    return 2 * (level(x + a, y + b) - twiceMiddle + level(x, y));
  }

  private double level(int x, int y) {
    return size.contains(x, y)
        ? Math.rint(values[y * size.width() + x] / 255 * (255 * LEVELS_PER_GREY))
        : Double.NaN;
  }

  private double meanTrust(int pixel) {
    return around(pixel, radius).mapToDouble(p -> trust[p]).reduce(0, Double::sum)
        / (double) around(pixel, radius).count();
  }

  private boolean isReadable(int pixel) {
    return !Double.isNaN(values[pixel]);
  }

  private IntStream around(int pixel, int reach) {
    return all()
        .filter(p -> Math.abs(x(p) - x(pixel)) <= reach && Math.abs(y(p) - y(pixel)) <= reach);
  }

  private IntStream all() {
    return IntStream.range(0, size.pixels());
  }

  private int x(int pixel) {
    return pixel % size.width();
  }

  private int y(int pixel) {
    return pixel / size.width();
  }
}
