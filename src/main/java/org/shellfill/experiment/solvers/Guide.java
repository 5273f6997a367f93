package org.shellfill.experiment.solvers;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.theory.IterationNorms;
import org.shellfill.theory.LineMass;

/** Semi-implicit Guidefill along one guide. */
record Guide(int radius, double mu, double degrees) {

  /** At μ = 9r, a ghost pixel off the guide weighs e<sup>−40</sup>, which is below rounding. */
  private static final int SETTLED_MU_A_PIXEL = 9;

  static final String UNSETTLED = "the closed forms take μ → ∞, and need μ of at least 9r";

  Angle angle() {
    return Angle.degrees(degrees);
  }

  Method method() {
    return Method.semiImplicitGuidefill(radius, mu);
  }

  Stencil stencil() {
    return method().stencil(angle());
  }

  ShellSystem system(int width, Sides sides) {
    return new ShellSystem(stencil(), width, sides);
  }

  boolean hasSettled() {
    return mu >= SETTLED_MU_A_PIXEL * radius;
  }

  LineMass limit() {
    return LineMass.of(radius, angle());
  }

  /** Corollary 1 where it applies, and otherwise its form for any stencil. */
  IterationNorms norms() {
    return hasSettled() ? limit().atOmegaStar() : IterationNorms.of(stencil());
  }
}
