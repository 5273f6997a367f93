package org.shellfill.theory;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Weight;

/**
 * Bornemann and März's continuum limit, h → 0 and then ε → 0: the stencil's sum becomes an integral
 * over the lower half of the unit disc or square (BM 2007, Theorem 1; HHS 2018, section 7.1).
 *
 * <p>The weight is read at radius 1, so up to a constant it must depend on offset/radius alone (HHS
 * 2018, eq. 2). It may be singular like 1/distance and as sharp as one likes along the guide, and
 * should be smooth elsewhere. The ball and the rotated ball have the same limit.
 */
public record VanishingViscosity(Neighbourhood neighbourhood, Weight weight) {

  public static VanishingViscosity onDisc(Weight weight) {
    return new VanishingViscosity(Neighbourhood.BALL, weight);
  }

  /** The coefficient c₀ of the transport equation c₀·∇u = 0 (BM 2007, eq. 7). It points up. */
  public Offset coefficient(Angle guide) {
    Offset moment = new HalfPlaneQuadrature(neighbourhood, weight, guide.asLine()).firstMoment();
    if (!(moment.dy() < 0 && Double.isFinite(moment.length()))) {
      throw new IllegalArgumentException(
          "the weight needs a positive, finite integral below the pixel");
    }
    return new Offset(-moment.dx() / Math.PI, -moment.dy() / Math.PI);
  }

  /** The transport direction, between 0° and 180°. */
  public Angle direction(Angle guide) {
    return Angle.ofLine(coefficient(guide));
  }

  /** The direction's cotangent: columns travelled for each row. */
  public double cotangent(Angle guide) {
    Offset coefficient = coefficient(guide);
    return coefficient.dx() / coefficient.dy();
  }

  /**
   * Δ(θ), the angle from the guide to the transport direction (BM 2007, Theorem 2).
   *
   * @param fromNormal θ, by which the guide is turned clockwise from the normal: 0° to 180°
   */
  public Angle deviation(Angle fromNormal) {
    Angle guide = Angle.degrees(90 - fromNormal.degrees());
    return Angle.degrees(direction(guide).degrees() - guide.degrees());
  }

  /** The leading term of Δ(θ) for März's weight as μ → ∞, for θ below 90° (BM 2007, eq. 13). */
  public static Angle deviationForLargeMu(double mu, Angle fromNormal) {
    double logTangent = StrictMath.log(StrictMath.tan(fromNormal.radians() / 2 + Math.PI / 4));
    return Angle.radians(Math.sqrt(2 / Math.PI) * logTangent / mu);
  }
}
