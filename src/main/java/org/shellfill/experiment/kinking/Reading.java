package org.shellfill.experiment.kinking;

import java.util.Optional;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.theory.Transport;

/**
 * The direction of the inpainted line at one guide, beside its predictions.
 *
 * @param predicted the centre of mass at the curve's μ; absent where the row system is singular
 * @param limit the closed form for μ → ∞
 */
record Reading(
    Curve curve,
    double guideDegrees,
    Optional<Angle> measured,
    Optional<Angle> predicted,
    Optional<Angle> limit) {

  /** Stands for μ = ∞: a pixel 1e-8 further from the guide than the nearest has no weight. */
  private static final double ENORMOUS_MU = 1e12;

  /** A tenth of the accuracy asked of a measurement. */
  private static final double SETTLED_DEGREES = 0.01;

  /** Whether μ is large enough here for the limit to apply. The closed form plays no part. */
  boolean isSettled() {
    Optional<Angle> sharpest =
        predict(new Curve(curve.method(), curve.radius(), ENORMOUS_MU), guideDegrees);
    return predicted.isPresent()
        && sharpest.isPresent()
        && predicted.get().degreesFromLine(sharpest.get()) < SETTLED_DEGREES;
  }

  static Optional<Angle> predict(Curve curve, double guideDegrees) {
    return Optional.of(curve.stencil(guideDegrees))
        .filter(Stencil::driftsDownward)
        .map(Transport::direction);
  }

  /** The guide modulo 180°, which is where plots show it. */
  double guideLineDegrees() {
    return guideDegrees == 180 ? 180 : Angle.degrees(guideDegrees).asLine().degrees();
  }

  /** How far the measurement is from {@code expected}; NaN if either is missing. */
  double miss(Optional<Angle> expected) {
    return measured.flatMap(angle -> expected.map(angle::degreesFromLine)).orElse(Double.NaN);
  }

  static double degrees(Optional<Angle> angle) {
    return angle.map(Angle::degrees).orElse(Double.NaN);
  }
}
