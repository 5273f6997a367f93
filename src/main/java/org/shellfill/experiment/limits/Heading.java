package org.shellfill.experiment.limits;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.InpaintedRamps;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Transport;

/** A request for the direction in which an example transports at one radius. */
record Heading(Example example, int radius) {

  /** Directions in degrees: the inpainter's, and those of the two limits. */
  record Directions(double measured, double fixedRatio, double maerz) {
    double measuredGap() {
      return Math.abs(measured - maerz);
    }

    double predictedGap() {
      return Math.abs(fixedRatio - maerz);
    }
  }

  Directions measure(StripBackend backend) {
    Stencil stencil = example.stencil(radius);
    return new Directions(
        InpaintedRamps.measure(stencil, backend).degrees(),
        Transport.direction(stencil).degrees(),
        Angle.ofLine(new Offset(example.maerzCotangent(), 1)).degrees());
  }

  double cost() {
    return (double) InpaintedRamps.pixels(radius) * radius * radius / 2;
  }
}
