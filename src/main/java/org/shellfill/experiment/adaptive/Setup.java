package org.shellfill.experiment.adaptive;

import org.shellfill.inpaint.Guidefill;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;

/** One form of Guidefill at one guide, as a point of the sweep. */
record Setup(Variant variant, int radius, int maxRadius, double mu, double degrees) {

  /** It fills row by row, as on the papers' strip. */
  Guidefill inpainter() {
    Guidefill form =
        switch (variant) {
          case FIXED -> Guidefill.direct().withRadius(radius);
          case RESIZED -> Guidefill.direct().withRadius(grownRadius());
          case ADAPTIVE -> Guidefill.direct().withRadius(radius).withAdaptiveRadius(maxRadius);
          case SEMI_IMPLICIT -> Guidefill.semiImplicit().withRadius(radius);
        };
    return form.withMu(mu).withConstantGuide(guide()).withSmartOrder(false);
  }

  /** The stencil that theory expects of it. */
  Stencil predicted() {
    Method method =
        switch (variant) {
          case FIXED -> Method.guidefill(radius, mu);
          case RESIZED -> Method.guidefill(grownRadius(), mu);
          case ADAPTIVE -> {
            int grown = mu >= 3 * radius ? grownRadius() : radius;
            yield Method.guidefill(grown, mu * grown / radius);
          }
          case SEMI_IMPLICIT -> Method.semiImplicitGuidefill(radius, mu);
        };
    return method.stencil(guide());
  }

  /** The least radius at which Guidefill follows the guide (HHS 2018, eq. 63). */
  int neededRadius() {
    return (int) Math.ceil((1 - Offset.SNAP) / guide().sin());
  }

  boolean isWithinReach() {
    return neededRadius() <= maxRadius;
  }

  /** The radius that a ball grows to, which bounds how far any of the forms reads. */
  int grownRadius() {
    return isWithinReach() ? Math.max(radius, neededRadius()) : radius;
  }

  double cotangent() {
    return guide().cos() / guide().sin();
  }

  private Angle guide() {
    return Angle.degrees(degrees);
  }
}
