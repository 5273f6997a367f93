package org.shellfill.experiment.weights;

import static org.shellfill.experiment.setup.Keys.check;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Weight;
import org.shellfill.stencil.WeightedPoint;

/** A ball with März's weights (HHS 2018, eq. 6) for one guide, whose angle is in degrees. */
record Ball(int radius, double mu, double angle) {

  /** Keeps a sum's terms fewer than the roundings that the claims allow. */
  private static final int MOST_RADIUS = 12;

  Ball {
    check("radius", () -> requireRadius(radius));
    check("mu", () -> new Weight.Guided(mu));
    check("angle", () -> Angle.degrees(angle));
  }

  /** At r = 1 the rotated ball has no ghost pixel in the known rows, for most guides. */
  static int requireRadius(int radius) {
    if (radius < 2 || radius > MOST_RADIUS) {
      throw new IllegalArgumentException(
          "the radius must be from 2 to " + MOST_RADIUS + ", not " + radius);
    }
    return radius;
  }

  Offset guide() {
    return Angle.degrees(angle).unit();
  }

  /** How far from its centre the ball is looked at: one pixel beyond the dilated ball. */
  int window() {
    return radius + 2;
  }

  /** All the points, known or not, in the neighbourhood's order. Their weights sum to one. */
  List<WeightedPoint> points(Neighbourhood neighbourhood) {
    Weight weight = new Weight.Guided(mu);
    List<Neighbour> all = neighbourhood.points(radius, guide());
    double largest =
        all.stream().mapToDouble(at -> weight.exponent(at, radius)).max().orElseThrow();
    ToDoubleFunction<Neighbour> unscaled =
        at -> weight.factor(at, radius) * StrictMath.exp(weight.exponent(at, radius) - largest);
    double total = all.stream().mapToDouble(unscaled).sum();
    return all.stream()
        .map(at -> new WeightedPoint(at.offset(), unscaled.applyAsDouble(at) / total))
        .toList();
  }

  String label() {
    return "r = %s, μ = %s, θ = %s°".formatted(radius, Numbers.show(mu), Numbers.show(angle));
  }
}
