package org.shellfill.experiment.parallel;

import org.shellfill.experiment.setup.MethodName;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Scheme;

/** The methods whose semi-implicit extensions are surveyed. */
enum Family {
  GUIDEFILL(MethodName.GUIDEFILL),
  COHERENCE_TRANSPORT(MethodName.COHERENCE_TRANSPORT),
  TELEA(MethodName.TELEA),
  OFFSET_GAUSSIAN(MethodName.OFFSET_GAUSSIAN);

  final MethodName direct;

  Family(MethodName direct) {
    this.direct = direct;
  }

  Method semiImplicit(int radius, double mu) {
    Method method = direct.method(radius, mu);
    return new Method(method.neighbourhood(), method.weight(), Scheme.SEMI_IMPLICIT, radius);
  }
}
