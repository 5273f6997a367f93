package org.shellfill.theory;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;

/** The fixed-ratio continuum limit: transport along the stencil's centre of mass. */
public final class Transport {

  private Transport() {}

  /** The limiting transport direction θ* (HHS 2018, eq. 35). */
  public static Angle direction(Stencil stencil) {
    return Angle.ofLine(stencil.requireDownwardDrift().mean());
  }

  /** cot θ*, without the rounding of a detour through the angle (HHS 2018, eq. 36). */
  public static double cotangent(Stencil stencil) {
    Offset mean = stencil.requireDownwardDrift().pruned().mean();
    return mean.dx() / mean.dy();
  }
}
