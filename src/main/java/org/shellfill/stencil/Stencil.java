package org.shellfill.stencil;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The update of HHS 2018, eq. 24 on real pixels: equivalent weights that sum to one. Read as a
 * probability law, it is also the step of the random walk in eq. 43.
 */
public final class Stencil {

  /** With less weight than this below it, a row's linear system is singular in practice. */
  private static final double LEAST_WEIGHT_BELOW = 1e-12;

  /** A sixteenth of the spacing of doubles at 1: adding this share changes no average. */
  private static final double NEGLIGIBLE = 0x1p-56;

  private static final Comparator<Tap> BY_POSITION =
      Comparator.comparingInt(Tap::dy).thenComparingInt(Tap::dx);

  private final List<Tap> taps;

  private Stencil(List<Tap> unscaled) {
    double total = unscaled.stream().mapToDouble(Tap::weight).sum();
    if (!(total > 0 && Double.isFinite(total))) {
      throw new IllegalArgumentException("a stencil's weights must have a positive, finite sum");
    }
    taps = unscaled.stream().map(tap -> new Tap(tap.dx(), tap.dy(), tap.weight() / total)).toList();
  }

  /** Shares each point's weight among real pixels, and normalises (HHS 2018, section 4). */
  public static Stencil of(List<WeightedPoint> points) {
    TreeMap<Tap, Double> weights = new TreeMap<>(BY_POSITION);
    for (WeightedPoint point : points) {
      point.taps().forEach(tap -> weights.merge(tap, tap.weight(), Double::sum));
    }
    return new Stencil(
        weights.entrySet().stream()
            .map(entry -> new Tap(entry.getKey().dx(), entry.getKey().dy(), entry.getValue()))
            .toList());
  }

  /** The pixels with weight, bottom row first, left to right. */
  public List<Tap> taps() {
    return taps;
  }

  /** The expectation of {@code function} over the taps. */
  public double expected(ToDoubleFunction<Tap> function) {
    return taps.stream().mapToDouble(tap -> tap.weight() * function.applyAsDouble(tap)).sum();
  }

  /** The total weight of the taps that pass {@code test}. */
  public double weightWhere(Predicate<Tap> test) {
    return expected(tap -> test.test(tap) ? 1 : 0);
  }

  /** The centre of mass (HHS 2018, Definition 1). */
  public Offset mean() {
    return new Offset(expected(Tap::dx), expected(Tap::dy));
  }

  /** How many rows below its own a pixel reads. */
  public int depth() {
    return -taps.get(0).dy();
  }

  /** How many columns to either side a pixel reads. */
  public int reach() {
    return taps.stream().mapToInt(tap -> Math.abs(tap.dx())).max().orElseThrow();
  }

  /** Whether a pixel reads its own row, which makes the row a linear system. */
  public boolean isSemiImplicit() {
    return taps.stream().anyMatch(tap -> tap.dy() == 0);
  }

  /** Whether rows can be filled upwards: none above is read, and enough weight lies below. */
  public boolean driftsDownward() {
    return taps.stream().allMatch(tap -> tap.dy() <= 0) && weightBelow() >= LEAST_WEIGHT_BELOW;
  }

  /** Returns this stencil, or says why it cannot fill a strip. */
  public Stencil requireDownwardDrift() {
    if (driftsDownward()) {
      return this;
    }
    throw new IllegalArgumentException(
        "the stencil has no downward drift: "
            + (taps.stream().anyMatch(tap -> tap.dy() > 0)
                ? "it reads rows above the pixel (dy > 0), which are not filled yet"
                : "less than 1e-12 of its weight lies below the pixel's own row, so the row's"
                    + " linear system is singular"));
  }

  /** This stencil without the taps too light to change a result in double precision. */
  public Stencil pruned() {
    double threshold = NEGLIGIBLE * weightBelow();
    return new Stencil(taps.stream().filter(tap -> tap.weight() >= threshold).toList());
  }

  private double weightBelow() {
    return weightWhere(tap -> tap.dy() < 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stencil that && taps.equals(that.taps);
  }

  @Override
  public int hashCode() {
    return taps.hashCode();
  }

  @Override
  public String toString() {
    return "Stencil" + taps;
  }
}
