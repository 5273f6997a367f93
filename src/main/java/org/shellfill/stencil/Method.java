package org.shellfill.stencil;

import java.util.List;

/**
 * An instance of HHS 2018, Algorithm 1, at a straight boundary below the pixel being filled.
 *
 * @param radius in pixels, from 1 to {@value #MAX_RADIUS}
 */
public record Method(Neighbourhood neighbourhood, Weight weight, Scheme scheme, int radius) {

  public static final int MAX_RADIUS = 100;

  public Method {
    requireRadius(radius);
  }

  /** Returns {@code radius}, or says why no method can have it. */
  public static int requireRadius(int radius) {
    if (radius < 1 || radius > MAX_RADIUS) {
      throw new IllegalArgumentException(
          "the radius must be from 1 to " + MAX_RADIUS + ", not " + radius);
    }
    return radius;
  }

  /** Telea's weights, without the gradient term that takes his method outside Algorithm 1. */
  public static Method telea(int radius) {
    return new Method(Neighbourhood.BALL, new Weight.Telea(), Scheme.DIRECT, radius);
  }

  public static Method coherenceTransport(int radius, double mu) {
    return new Method(Neighbourhood.BALL, new Weight.Guided(mu), Scheme.DIRECT, radius);
  }

  public static Method guidefill(int radius, double mu) {
    return new Method(Neighbourhood.ROTATED_BALL, new Weight.Guided(mu), Scheme.DIRECT, radius);
  }

  public static Method semiImplicitGuidefill(int radius, double mu) {
    return new Method(
        Neighbourhood.ROTATED_BALL, new Weight.Guided(mu), Scheme.SEMI_IMPLICIT, radius);
  }

  /** The offset Gaussian on a square (HHS 2018, Example 2). */
  public static Method offsetGaussian(int radius) {
    return new Method(Neighbourhood.SQUARE, new Weight.OffsetGaussian(), Scheme.DIRECT, radius);
  }

  public Stencil stencil(Angle guide) {
    return Stencil.of(points(guide.unit()));
  }

  /**
   * The available points with their weights, up to a common scale: a<sub>r</sub>* in HHS 2018, eq.
   * 24, for a unit vector {@code guide}.
   */
  public List<WeightedPoint> points(Offset guide) {
    List<Neighbour> available =
        neighbourhood.points(radius, guide).stream()
            .filter(neighbour -> scheme.reads(neighbour.offset()))
            .filter(neighbour -> weight.factor(neighbour, radius) != 0)
            .toList();
    double largestExponent =
        available.stream()
            .mapToDouble(neighbour -> weight.exponent(neighbour, radius))
            .max()
            .orElseThrow(() -> nothingAvailable(guide));
    return available.stream().map(neighbour -> weigh(neighbour, largestExponent)).toList();
  }

  private WeightedPoint weigh(Neighbour neighbour, double largestExponent) {
    double scale = StrictMath.exp(weight.exponent(neighbour, radius) - largestExponent);
    return new WeightedPoint(neighbour.offset(), weight.factor(neighbour, radius) * scale);
  }

  private IllegalArgumentException nothingAvailable(Offset guide) {
    return new IllegalArgumentException(
        "at radius %s and %s degrees no neighbour with any weight lies in the rows already filled;"
                .formatted(radius, Math.round(Angle.ofLine(guide).degrees() * 1e6) / 1e6)
            + " use a larger radius or other weights");
  }
}
