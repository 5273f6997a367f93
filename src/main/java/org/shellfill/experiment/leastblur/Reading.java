package org.shellfill.experiment.leastblur;

import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.ImpulseResponse;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.theory.BlurBound;
import org.shellfill.walk.Law;

/** One method's direction and blur at one guide. Blur is σ²/(y·h), as in HHS 2018, eq. 75. */
record Reading(GuidedMethod method, Measured measured) {

  /** Wald's identities are exact at any depth, so a few rows do. */
  static final int ROWS = 12;

  /** Beside this blur, a smaller one is compared absolutely. */
  private static final double SMALL_BLUR = 1e-3;

  /**
   * What inpainting gave, with the programme's optimum at the same radius.
   *
   * @param optimumAlongLine the optimum for the measured direction, which a kink turns off the
   *     guide
   */
  record Measured(double degrees, double blur, double optimum, double optimumAlongLine) {}

  /**
   * By Wald's identities, the weights of the known pixels in a filled one have their centre of mass
   * on the line of transport, and a variance about that line of the blur times their mean depth.
   */
  static Measured measure(GuidedMethod method, StripBackend backend) {
    Law weights =
        new ImpulseResponse(method.stencil(), ROWS, Footprint.required(method, ROWS))
            .byPixel(backend);
    Offset centre = new Offset(weights.mean().dx(), weights.mean().dy() - ROWS);
    double cotangent = centre.dx() / centre.dy();
    Angle line = Angle.ofLine(centre);
    return new Measured(
        line.degrees(),
        weights.variance((column, row) -> column - cotangent * row) / -centre.dy(),
        BlurBound.optimum(method.radius(), Angle.degrees(method.degrees())),
        BlurBound.optimum(method.radius(), line));
  }

  double kink() {
    return measured.degrees() - method.degrees();
  }

  double predictedBlur() {
    return Blur.coefficient(method.stencil());
  }

  double shallowBound() {
    return BlurBound.atShallowAngle(method.radius(), Angle.degrees(method.degrees()));
  }

  /** How far the blur lies above {@code bound}, relatively. */
  double excessOver(double bound) {
    return (measured.blur() - bound) / (bound + SMALL_BLUR);
  }
}
