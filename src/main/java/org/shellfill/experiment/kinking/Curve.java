package org.shellfill.experiment.kinking;

import java.util.Optional;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.theory.KinkingCurve;

/** A method with all but its guide fixed: one kinking curve. */
record Curve(NamedMethod method, int radius, double mu) {

  Stencil stencil(double guideDegrees) {
    return method.stencil(radius, mu, Angle.degrees(guideDegrees));
  }

  /** The curve as μ → ∞, where one is known. */
  Optional<KinkingCurve> limit() {
    return method.equals(NamedMethod.of(MethodName.LEAST_BLUR))
        ? Optional.of(KinkingCurve.unbent())
        : method.method(radius, mu).flatMap(KinkingCurve::of);
  }

  Selection rowsOf(Table table) {
    return table.where("method", method.name()).where("radius", radius).where("mu", mu);
  }

  String id() {
    return method.name() + "-r" + radius + "-mu" + Numbers.show(mu);
  }

  String title() {
    String sized = method.label() + ", r = " + radius;
    return method.needsMu() ? sized + ", μ = " + Numbers.show(mu) : sized;
  }
}
