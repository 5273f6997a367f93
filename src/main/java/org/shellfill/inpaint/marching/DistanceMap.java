package org.shellfill.inpaint.marching;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Order;
import org.shellfill.inpaint.shell.Rim;

/**
 * The distance T from the known pixels into a hole, going round bystanders (BM 2007, eq. 4). Make
 * it before anything is filled.
 */
public final class DistanceMap {

  /**
   * Where fronts meet at an angle α, the central difference of T is cos(α/2) long at best. This is
   * α = 52°, well clear of the scheme's own error on a smooth front.
   */
  private static final double SKELETON_SLOPE = 0.9;

  private final Canvas canvas;
  private final Band band;
  private final float[] distances;
  private final Ranking ranking;

  private DistanceMap(Canvas canvas, float[] distances) {
    this.canvas = canvas;
    this.distances = distances;
    band = canvas.band();
    ranking = new Ranking(canvas.hole(), distances);
  }

  /** The distance from the nearest known pixel. */
  public static DistanceMap euclidean(Canvas canvas) {
    float[] distances = new float[canvas.band().slots()];
    for (int slot = 0; slot < distances.length; slot++) {
      distances[slot] = canvas.isReadable(slot) ? 0 : Front.UNREACHED;
    }
    Front front = new Front(canvas.band(), holeOf(canvas), distances);
    for (int slot : Rim.of(canvas)) {
      front.startFromNeighbours(slot);
      front.offer(slot, Front.DIAGONAL);
    }
    front.march();
    return new DistanceMap(canvas, distances);
  }

  /**
   * The distance from the active boundary (HHS 2018, section 3). A part of the hole that has none
   * starts from its whole boundary.
   */
  public static DistanceMap fromActiveBoundary(Canvas canvas, IntPredicate isActive) {
    float[] distances = unreached(canvas);
    Front front = new Front(canvas.band(), holeOf(canvas), distances);
    int[] boundary = Rim.of(canvas);
    Arrays.stream(boundary).filter(isActive).forEach(slot -> front.offer(slot, 1));
    front.march();
    Arrays.stream(boundary)
        .filter(slot -> distances[slot] == Front.UNREACHED)
        .forEach(slot -> front.offer(slot, 1));
    front.march();
    for (int slot = 0; slot < distances.length; slot++) {
      if (canvas.isReadable(slot)) {
        distances[slot] = 0;
      }
    }
    return new DistanceMap(canvas, distances);
  }

  /** T in pixels; infinite where the front never comes. */
  public double at(int slot) {
    return distances[slot];
  }

  /** ∂T/∂x at a hole pixel. */
  public double slopeX(int slot) {
    return slope(slot - 1, slot, slot + 1);
  }

  /** ∂T/∂y at a hole pixel, y down. */
  public double slopeY(int slot) {
    return slope(band.neighbour(slot, 0, -1), slot, band.neighbour(slot, 0, 1));
  }

  /** The cosine between a direction and the normal ∇T; 0 where there is no normal. */
  public double cosineToNormal(int slot, Direction direction) {
    double x = slopeX(slot);
    double y = slopeY(slot);
    double length = Math.sqrt(x * x + y * y);
    return length > 0 ? (direction.x() * x + direction.y() * y) / length : 0;
  }

  /** Whether fronts meet at a hole pixel: the skeleton Σ, where BM 2007 find their shocks. */
  public boolean isOnSkeleton(int slot) {
    return distances[slot] != Front.UNREACHED
        && Math.hypot(slopeX(slot), slopeY(slot)) < SKELETON_SLOPE;
  }

  /** Nearest first (BM 2007, eq. 3). Pixels at equal distance form one shell. */
  public Order order() {
    return ranking.order();
  }

  Canvas canvas() {
    return canvas;
  }

  Ranking ranking() {
    return ranking;
  }

  /** T of every slot: 0 where known, and infinite where never read. Not to be changed. */
  float[] levels() {
    return distances;
  }

  /**
   * T continued into the known pixels among {@code surroundings}, falling from 0 beside the hole.
   */
  static float[] outward(Canvas canvas, int[] surroundings) {
    Band band = canvas.band();
    float[] signed = unreached(canvas);
    boolean[] outside = new boolean[signed.length];
    Front front = new Front(band, outside, signed);
    for (int slot : surroundings) {
      outside[slot] = true;
      if (canvas.isUnfilled(slot - 1)
          || canvas.isUnfilled(slot + 1)
          || canvas.isUnfilled(band.neighbour(slot, 0, -1))
          || canvas.isUnfilled(band.neighbour(slot, 0, 1))) {
        front.offer(slot, 0);
      }
    }
    front.march();
    for (int slot : surroundings) {
      signed[slot] = canvas.isReadable(slot) ? -signed[slot] : Front.UNREACHED;
    }
    return signed;
  }

  /** The central difference, or a one-sided one beside a pixel that has no distance. */
  private double slope(int before, int slot, int after) {
    double low = distances[before];
    double high = distances[after];
    if (low == Front.UNREACHED) {
      return high == Front.UNREACHED ? 0 : high - distances[slot];
    }
    return high == Front.UNREACHED ? distances[slot] - low : (high - low) / 2;
  }

  private static float[] unreached(Canvas canvas) {
    float[] distances = new float[canvas.band().slots()];
    Arrays.fill(distances, Front.UNREACHED);
    return distances;
  }

  private static boolean[] holeOf(Canvas canvas) {
    boolean[] hole = new boolean[canvas.band().slots()];
    for (int slot : canvas.hole()) {
      hole[slot] = true;
    }
    return hole;
  }
}
