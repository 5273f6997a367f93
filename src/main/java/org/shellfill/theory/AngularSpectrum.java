package org.shellfill.theory;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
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

    private int turnTo(Pixel other) {
      return x * other.y - y * other.x;
    }
  }

  public AngularSpectrum {
    minimisers = List.copyOf(minimisers);
  }

  /** The spectrum of the ball or the square (HHS 2018, Remark 19). */
  public static AngularSpectrum of(Neighbourhood neighbourhood, int radius) {
    return new AngularSpectrum(
        neighbourhood.points(radius, new Offset(1, 0)).stream()
            .filter(point -> Scheme.DIRECT.reads(point.offset()))
            .map(point -> new Pixel((int) point.offset().dx(), (int) point.offset().dy()))
            .filter(pixel -> ArithmeticUtils.gcd(pixel.x(), pixel.y()) == 1)
            .sorted((first, second) -> second.turnTo(first))
            .toList());
  }

  public List<Angle> angles() {
    return minimisers.stream().map(Pixel::angle).toList();
  }

  /** The guides at which the nearest pixel changes from one minimiser to the next (Prop. 5). */
  public List<Angle> transitions() {
    List<Angle> transitions = new ArrayList<>();
    for (int index = 1; index < minimisers.size(); index++) {
      Pixel before = minimisers.get(index - 1);
      Pixel after = minimisers.get(index);
      transitions.add(new Pixel(before.x() + after.x(), before.y() + after.y()).angle());
    }
    return transitions;
  }
}
