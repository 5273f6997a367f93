package org.shellfill.experiment.deviation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Δ(θ) in degrees by quadrature, at every half degree from 0° to 180°. */
record LimitCurve(List<Double> deviations) {

  private static final int STEPS_A_DEGREE = 2;

  static final List<Double> ANGLES =
      IntStream.rangeClosed(0, 180 * STEPS_A_DEGREE)
          .mapToObj(step -> (double) step / STEPS_A_DEGREE)
          .toList();

  static LimitCurve of(Weighting weighting) {
    return new LimitCurve(ANGLES.stream().map(weighting::deviation).toList());
  }

  /** Δ at one of {@link #ANGLES}. */
  double at(double degreesFromNormal) {
    return deviations.get((int) Math.round(degreesFromNormal * STEPS_A_DEGREE));
  }

  /** The largest breach of Δ(π − θ) = π − Δ(θ) (BM 2007, eq. 12). */
  double asymmetry() {
    return ANGLES.stream()
        .mapToDouble(angle -> Math.abs(at(angle) + at(180 - angle) - 180))
        .max()
        .orElseThrow();
  }

  /** Δ/θ for 0° &lt; θ ≤ 90°, which BM 2007, eq. 16 puts in (0, 1]. */
  DoubleStream sharesOfTheAngle() {
    return ANGLES.stream()
        .filter(angle -> angle > 0 && angle <= 90)
        .mapToDouble(angle -> at(angle) / angle);
  }
}
