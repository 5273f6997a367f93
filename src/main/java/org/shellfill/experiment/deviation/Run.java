package org.shellfill.experiment.deviation;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.strip.InpaintedRamps;
import org.shellfill.strip.StripBackend;

/** One run of the inpainter, with its guide turned clockwise from the boundary's normal. */
record Run(Weighting weighting, int radius, double degreesFromNormal) {

  /** Δ in degrees, from inpainted pixels. */
  double measure(StripBackend backend) {
    Angle guide = Angle.degrees(90 - degreesFromNormal);
    Method method = new Method(Neighbourhood.BALL, weighting.weight(), Scheme.DIRECT, radius);
    return InpaintedRamps.measure(method.stencil(guide), backend).degrees() - guide.degrees();
  }

  /** The stencil has about r² taps, of which a handful cost as much as a small stencil's pixel. */
  double cost() {
    return (double) InpaintedRamps.pixels(radius) * radius * radius / 2;
  }
}
