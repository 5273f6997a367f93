package org.shellfill.theory;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;

/**
 * The directions in which a lattice neighbourhood has a pixel below the origin (HHS 2018, eq. 66),
 * found and ordered in whole numbers.
 *
 * @param minimisers the shortest pixel in each direction, by increasing angle (Proposition 4)
 */
public record AngularSpectrum(List<Pixel> minimisers) {

  /** A lattice point. */
  public record Pixel(int x, int y) {

    public Angle angle() {
      return Angle.ofLine(new Offset(x, y));
    }

    public Pixel plus(Pixel other) {
      return new Pixel(x + other.x, y + other.y);
    }

    /** Positive if {@code other} lies counter-clockwise of this, and zero if they are parallel. */
    public long cross(Pixel other) {
      return (long) x * other.y - (long) y * other.x;
    }
  }

  public AngularSpectrum {
    minimisers = List.copyOf(minimisers);
  }

  /** The spectrum of the ball or the square. */
  public static AngularSpectrum of(Neighbourhood neighbourhood, int radius) {
    return of(
        neighbourhood.points(radius, new Offset(1, 0)).stream()
            .filter(point -> Scheme.DIRECT.reads(point.offset()))
            .map(point -> new Pixel((int) point.offset().dx(), (int) point.offset().dy()))
            .toList());
  }

  /** The spectrum of any pixels below the origin (HHS 2018, Remark 19). */
  public static AngularSpectrum of(Collection<Pixel> pixels) {
    if (pixels.isEmpty() || pixels.stream().anyMatch(pixel -> pixel.y() >= 0)) {
      throw new IllegalArgumentException("a spectrum needs pixels, all of them below the origin");
    }
    NavigableSet<Pixel> firstInEachDirection = new TreeSet<>((a, b) -> Long.signum(b.cross(a)));
    pixels.stream()
        .sorted(Comparator.comparingInt(Pixel::y).reversed())
        .forEachOrdered(firstInEachDirection::add);
    return new AngularSpectrum(List.copyOf(firstInEachDirection));
  }

  public List<Angle> angles() {
    return minimisers.stream().map(Pixel::angle).toList();
  }

  /**
   * The guides at which the nearest pixel changes from one minimiser to the next (Proposition 5).
   * They are right for unions of rectangles that each hold the pixel (0, −1), as the ball and the
   * square are. The proposition also admits rectangles further down, for which it is false.
   */
  public List<Pixel> transitionDirections() {
    return IntStream.range(1, minimisers.size())
        .mapToObj(index -> minimisers.get(index - 1).plus(minimisers.get(index)))
        .toList();
  }

  /** The angles of the {@link #transitionDirections}. */
  public List<Angle> transitions() {
    return transitionDirections().stream().map(Pixel::angle).toList();
  }
}
