package org.shellfill.experiment.spectrum;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;
import org.shellfill.strip.StretchedDot;
import org.shellfill.strip.StripBackend;

/** Angles of inpainted lines, in degrees. */
final class Lines {

  /**
   * Stands for μ = ∞. A thousandth of a degree from a tie, the loser weighs under e<sup>-600</sup>;
   * at the tie, the rounding of the guide moves the weights by under 1e-4.
   */
  static final Weight SHARP = new Weight.Guided(1e5);

  /** About the number of pixels that one measurement fills. */
  static final double COST = 1e5;

  private Lines() {}

  /** The line into which the stencil stretches a dot; NaN if the pixels show none. */
  static double measure(Stencil stencil, StripBackend backend) {
    return StretchedDot.measure(stencil, backend).map(Angle::degrees).orElse(Double.NaN);
  }

  /** The angle between a line and the boundary, from 0° to 90°. */
  static double steepness(double degrees) {
    return Math.min(degrees, 180 - degrees);
  }
}
