package org.shellfill.experiment.blur;

import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.harness.Names;
import org.shellfill.stencil.Stencil;
import org.shellfill.theory.Blur;

/**
 * The variance of the blur in one row, three ways, in pixels². NaN stands for one that does not
 * exist, or is too wide to measure.
 *
 * @param varied the quantity that is being swept
 */
record Variance(Varied varied, GuidedMethod method, int size, int row, double image, double walk) {

  enum Varied {
    ANGLE,
    DEPTH,
    H,
    MU;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** HHS 2018, eq. 75. */
  double formula() {
    Stencil stencil = method.stencil();
    return stencil.driftsDownward() ? Blur.coefficient(stencil.pruned()) * row : Double.NaN;
  }

  double missOfWalk() {
    return Math.abs(image - walk) / (1 + walk);
  }

  /** How far the image's deviation is from eq. 75 beyond what overshoot allows, relatively. */
  double missOfFormula() {
    double predicted = Math.sqrt(formula());
    double slack = Blur.deviationSlack(method.stencil(), row);
    return Math.max(0, Math.abs(Math.sqrt(image) - predicted) - slack) / (1 + predicted);
  }
}
