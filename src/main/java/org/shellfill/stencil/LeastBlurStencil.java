package org.shellfill.stencil;

import java.util.List;

/**
 * Of all non-negative stencils within a square that do not kink, the one that blurs least. It is
 * ours, in answer to HHS 2018, section 10, question 1.
 *
 * <p>It reads the two pixels whose directions bracket the guide most tightly, in the proportion
 * that puts their centre of mass on it. The manual's page on {@code least-blur} has the proof.
 */
public final class LeastBlurStencil {

  /** A pixel of the first quadrant, with its distance from the guide's line. */
  private record Side(int x, int y, double distance) {}

  private LeastBlurStencil() {}

  /**
   * The stencil above a level boundary. It reads the pixel's own row if the guide rises by less
   * than one pixel in {@code radius}; for a horizontal guide it reads nothing else, and is
   * singular.
   */
  public static Stencil of(int radius, Angle guide) {
    Offset up = guide.asLine().unit();
    List<Tap> taps = along(new Offset(-up.dx(), -up.dy()), radius);
    if (taps.stream().allMatch(tap -> tap.dy() == 0)) {
      taps = List.of(new Tap(-1, 0, 0.5), new Tap(1, 0, 0.5));
    }
    return Stencil.of(
        taps.stream()
            .map(tap -> new WeightedPoint(new Offset(tap.dx(), tap.dy()), tap.weight()))
            .toList());
  }

  /**
   * The two taps round the ray along a unit vector, found by descending the Stern–Brocot tree. If
   * pixels lie on the ray none of them blurs, and the nearest is taken alone.
   */
  public static List<Tap> along(Offset ray, int radius) {
    Method.requireRadius(radius);
    double run = Math.abs(ray.dx());
    double rise = Math.abs(ray.dy());
    Side flat = new Side(1, 0, rise);
    Side steep = new Side(0, 1, run);
    while (Math.min(flat.distance(), steep.distance()) > Offset.SNAP) {
      int x = flat.x() + steep.x();
      int y = flat.y() + steep.y();
      if (Math.max(x, y) > radius) {
        double gap = flat.distance() + steep.distance();
        return List.of(
            tap(flat, ray, steep.distance() / gap), tap(steep, ray, flat.distance() / gap));
      }
      double above = y * run - x * rise;
      if (above > 0) {
        steep = new Side(x, y, above);
      } else {
        flat = new Side(x, y, -above);
      }
    }
    return List.of(tap(flat.distance() < steep.distance() ? flat : steep, ray, 1));
  }

  private static Tap tap(Side side, Offset ray, double weight) {
    return new Tap(
        ray.dx() < 0 ? -side.x() : side.x(), ray.dy() < 0 ? -side.y() : side.y(), weight);
  }
}
