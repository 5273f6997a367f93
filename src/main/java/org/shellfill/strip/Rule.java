package org.shellfill.strip;

import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;

/** Which stencil fills each pixel of a strip. */
public sealed interface Rule {

  /** The most rows below its own that any pixel reads. */
  int depth();

  /** The stencil at the point (x, y) of the unit square. */
  Stencil stencilAt(double x, double y);

  /** One stencil everywhere: a constant guide. */
  record Uniform(Stencil stencil) implements Rule {

    public Uniform {
      stencil.requireDownwardDrift();
    }

    @Override
    public int depth() {
      return stencil.depth();
    }

    @Override
    public Stencil stencilAt(double x, double y) {
      return stencil;
    }
  }

  /**
   * Guidefill, direct or semi-implicit, along the smooth field of HHS 2018, eq. 88. Other methods
   * bend away from the field, so their limit is not known.
   */
  record AlongField(Method method) implements Rule {

    public AlongField {
      if (method.neighbourhood() != Neighbourhood.ROTATED_BALL
          || !(method.weight() instanceof Weight.Guided)
          || method.radius() < 2) {
        throw new IllegalArgumentException(
            "only guidefill and semi-implicit-guidefill, at radius 2 or more, can follow the"
                + " smooth field");
      }
    }

    /** The field's direction at (x, y), as a unit vector. */
    public static Offset guideAt(double x, double y) {
      double slope = 4 * x * y / (1 + 2 * y * y);
      double sine = 1 / Math.sqrt(1 + slope * slope);
      return new Offset(slope * sine, sine);
    }

    @Override
    public int depth() {
      return method.radius();
    }

    @Override
    public Stencil stencilAt(double x, double y) {
      return Stencil.of(method.points(guideAt(x, y)));
    }
  }
}
