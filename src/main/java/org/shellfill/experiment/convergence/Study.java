package org.shellfill.experiment.convergence;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.theory.Blur;
import org.shellfill.theory.ConvergenceRate;
import org.shellfill.theory.Norm;
import org.shellfill.theory.Transport;

/**
 * One method on one data set, to be refined level by level.
 *
 * @param mu absent if the method has none
 * @param angle the constant guide in degrees; absent for the smooth field of Example 3
 */
public record Study(
    NamedMethod method,
    int radius,
    @Nullable Double mu,
    @Nullable Double angle,
    double s,
    double sPrime,
    Convention convention) {

  /** The problem at a level. Theory enters only here, as the limit to compare with. */
  public ModelProblem problem(int level) {
    RoughData data = new RoughData(s, sPrime, convention.stepHeight());
    if (angle == null) {
      Rule field =
          new Rule.AlongField(method.method(radius, muOrZero()).orElseThrow(Study::noField));
      return new ModelProblem(level, field, data, new Limit.AlongField());
    }
    Stencil stencil = stencil(angle);
    Limit limit = new Limit.Straight(Transport.cotangent(stencil), convention.columnsAhead());
    return new ModelProblem(level, new Rule.Uniform(stencil), data, limit);
  }

  /** The rate that Theorem 1 predicts. */
  public double alpha(Norm norm) {
    return (blurs() ? ConvergenceRate.WITH_BLUR : ConvergenceRate.WITHOUT_BLUR)
        .alpha(s, sPrime, norm);
  }

  boolean blurs() {
    return angle == null || !Blur.isAbsent(stencil(angle));
  }

  /** Whether a pixel is a mean of several pixels straight below it, but for this much weight. */
  boolean averagesWithinColumns(double strayWeight) {
    if (angle == null) {
      return false;
    }
    Stencil stencil = stencil(angle).pruned();
    return stencil.taps().size() > 1 && stencil.weightWhere(tap -> tap.dx() != 0) <= strayWeight;
  }

  /** The work at a level, in pixels filled with a constant guide. */
  public double cost(int level) {
    return Math.pow(4, level) * (angle == null ? 4 : 1);
  }

  private Stencil stencil(double degrees) {
    return method.stencil(radius, muOrZero(), Angle.degrees(degrees));
  }

  private double muOrZero() {
    return Objects.requireNonNullElse(mu, 0.0);
  }

  private static IllegalArgumentException noField() {
    return new IllegalArgumentException(
        "listed points cannot follow the smooth field, nor can least-blur");
  }
}
