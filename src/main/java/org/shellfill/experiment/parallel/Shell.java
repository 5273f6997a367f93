package org.shellfill.experiment.parallel;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;

/** The semi-implicit extension of a method, along one guide. */
record Shell(Family family, int radius, double mu, double degrees) {

  Stencil stencil() {
    return family.semiImplicit(radius, mu).stencil(Angle.degrees(degrees));
  }

  ShellSystem system(int width, Sides sides) {
    return new ShellSystem(stencil(), width, sides);
  }

  /** Whether this is the shallow line of HHS 2018, Figure 12. */
  boolean isShallowLine() {
    return equals(new Shell(Family.GUIDEFILL, 3, 100, 2));
  }
}
