package org.shellfill.theory;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Weight;

/** The transport direction as a function of the guide, as μ → ∞ (HHS 2018, section 8.1.2). */
public final class KinkingCurve {

  /** A guide this many degrees from a jump is on it: both come from rounded arctangents. */
  private static final double ON_JUMP = 1e-11;

  private final DoubleUnaryOperator degreesAt;
  private final List<Angle> jumps;

  private KinkingCurve(DoubleUnaryOperator degreesAt, List<Angle> jumps) {
    this.degreesAt = degreesAt;
    this.jumps = jumps;
  }

  /** The curve of a method with März's weight, if the paper derives one. Its μ plays no part. */
  public static Optional<KinkingCurve> of(Method method) {
    if (!(method.weight() instanceof Weight.Guided)) {
      return Optional.empty();
    }
    boolean direct = method.scheme() == Scheme.DIRECT;
    if (method.neighbourhood() != Neighbourhood.ROTATED_BALL) {
      return direct
          ? Optional.of(staircase(AngularSpectrum.of(method.neighbourhood(), method.radius())))
          : Optional.empty();
    }
    if (!direct) {
      return Optional.of(unbent());
    }
    return method.radius() > 1 ? Optional.of(guidefill(method.radius())) : Optional.empty();
  }

  /** The curve of a method that follows every guide but the horizontal (eq. 70). */
  public static KinkingCurve unbent() {
    return new KinkingCurve(guide -> guide, List.of());
  }

  /** θ<sub>c</sub>, the shallowest guide that Guidefill follows (eq. 63). */
  public static Angle criticalAngle(int radius) {
    return Angle.radians(StrictMath.asin(1.0 / radius));
  }

  /** Δθ<sub>r</sub>, by which Guidefill bends a shallower guide (eq. 69). */
  public static Angle kink(int radius) {
    double across = 0;
    double along = 0;
    for (int n = 1; n < radius; n++) {
      across += 1 / Math.sqrt(1 + n * n);
      along += n / Math.sqrt(1 + n * n);
    }
    return Angle.radians(StrictMath.atan2(across, along));
  }

  /** θ* for this guide. Every method turns a horizontal guide vertical. */
  public Angle at(Angle guide) {
    double degrees = guide.asLine().degrees();
    return Angle.degrees(degrees == 0 ? 90 : degreesAt.applyAsDouble(degrees));
  }

  /** The guides between 0° and 180° at which the curve jumps, in order. */
  public List<Angle> jumps() {
    return jumps;
  }

  /**
   * Coherence transport (eq. 68, and eq. 84 for other pixels than the ball's). It is right where
   * the spectrum's transitions are, and at 0° only if the top row is symmetric.
   */
  public static KinkingCurve staircase(AngularSpectrum spectrum) {
    List<Angle> steps = spectrum.angles();
    List<Angle> transitions = spectrum.transitions();
    return new KinkingCurve(
        guide -> {
          Angle fromLeft = steps.get(countBelow(transitions, guide - ON_JUMP));
          Angle fromRight = steps.get(countBelow(transitions, guide + ON_JUMP));
          return (fromLeft.degrees() + fromRight.degrees()) / 2;
        },
        transitions);
  }

  private static int countBelow(List<Angle> angles, double degrees) {
    return (int) angles.stream().filter(angle -> angle.degrees() < degrees).count();
  }

  /** Guidefill (eq. 69). */
  private static KinkingCurve guidefill(int radius) {
    double critical = criticalAngle(radius).degrees();
    double kink = kink(radius).degrees();
    return new KinkingCurve(
        guide -> {
          boolean followed = Math.min(guide, 180 - guide) >= critical - ON_JUMP;
          return followed ? guide : guide + Math.copySign(kink, 90 - guide);
        },
        List.of(Angle.degrees(critical), Angle.degrees(180 - critical)));
  }
}
