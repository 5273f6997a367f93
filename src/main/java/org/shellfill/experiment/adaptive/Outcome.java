package org.shellfill.experiment.adaptive;

import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/** One form's direction, blur and cost at one guide. Blur is σ²/(y·h), as in HHS 2018, eq. 75. */
record Outcome(Setup setup, Measured measured) {

  /** Wald's identities are exact at any depth, so a few rows do. */
  private static final int ROWS = 3;

  record Measured(double degrees, double blur, Cost cost) {}

  /**
   * Inpaints two ramps and a parabola. By Wald's identities the first two give a point on the line
   * of transport, and the third the blur times that point's depth.
   */
  static Measured measure(Setup setup, GuidefillBackend backend) {
    Scene scene = Scene.of(setup, ROWS);
    Inpainter inpainter = setup.inpainter().withBackend(backend);
    Offset centre =
        new Offset(scene.middle(inpainter, (x, y) -> x), scene.middle(inpainter, (x, y) -> y));
    double cotangent = centre.dx() / centre.dy();
    double variance = scene.middle(inpainter, (x, y) -> Math.pow(x - cotangent * y, 2));
    return new Measured(
        Angle.ofLine(centre).degrees(), variance / -centre.dy(), Cost.count(setup, backend));
  }

  double kink() {
    return measured.degrees() - setup.degrees();
  }

  double predictedKink() {
    return Transport.direction(setup.predicted()).degrees() - setup.degrees();
  }

  double blur() {
    return measured.blur();
  }

  double predictedBlur() {
    return Blur.coefficient(setup.predicted());
  }

  Cost cost() {
    return measured.cost();
  }
}
