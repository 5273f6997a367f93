package org.shellfill.experiment.artifacts;

import org.shellfill.experiment.setup.MethodName;
import org.shellfill.image.Image;
import org.shellfill.stencil.Stencil;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/** What became of a broken line, and what the method's stencil predicts. Lengths are in pixels. */
record LineReading(LineTake take, Image filled, Image truth) {

  Section section() {
    return Section.of(filled, take.upperRow());
  }

  /** How far the two halves miss each other along a row. */
  double gap() {
    return Math.abs(stray(take.upperRow()) - stray(take.lowerRow()));
  }

  boolean connects() {
    return gap() < LineTake.WIDTH / 2.0;
  }

  double blur() {
    return section().blurSince(Section.of(truth, take.upperRow()));
  }

  /** Telea's gradient term is no average, so no stencil describes it. */
  boolean hasStencil() {
    return take.method() != MethodName.TELEA;
  }

  double predictedGap() {
    return hasStencil() ? 2 * take.rows() * drift() : Double.NaN;
  }

  double predictedBlur() {
    return hasStencil() ? Blur.deviation(stencil(), take.rows()) : Double.NaN;
  }

  /** The miss beyond what the last step, which may land some rows into the data, can add. */
  double gapMiss() {
    double slack = overshoot() * drift();
    return Math.max(0, Math.abs(gap() - predictedGap() - slack) - slack);
  }

  double blurMiss() {
    double most = Blur.deviation(stencil(), take.rows() + overshoot()) + overshoot() * drift() / 2;
    return Math.max(0, Math.max(predictedBlur() - blur(), blur() - most));
  }

  private double stray(int y) {
    return Section.of(filled, y).centre() - Section.of(truth, y).centre();
  }

  /** The columns by which transport leaves the line in each row. */
  private double drift() {
    return Math.abs(Transport.cotangent(stencil()) - take.guide().cos() / take.guide().sin());
  }

  private int overshoot() {
    return Blur.greatestOvershoot(stencil());
  }

  private Stencil stencil() {
    return take.method().method(take.tuning().radius(), take.tuning().mu()).stencil(take.guide());
  }
}
