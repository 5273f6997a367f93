package org.shellfill.experiment.deviation;

import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.GuideCosine;
import org.shellfill.stencil.NormalCosine;
import org.shellfill.stencil.Weight;
import org.shellfill.theory.VanishingViscosity;

/** One of the weights in BM 2007, Figure 6. Only the exponential one has a μ. */
record Weighting(Kind kind, double mu) {

  enum Kind {
    NORMAL_COSINE,
    GUIDE_COSINE,
    EXPONENTIAL
  }

  static final Weighting NORMAL_COSINE = new Weighting(Kind.NORMAL_COSINE, 0);
  static final Weighting GUIDE_COSINE = new Weighting(Kind.GUIDE_COSINE, 0);

  static Weighting exponential(double mu) {
    return new Weighting(Kind.EXPONENTIAL, mu);
  }

  Weight weight() {
    return switch (kind) {
      case NORMAL_COSINE -> new NormalCosine();
      case GUIDE_COSINE -> new GuideCosine();
      case EXPONENTIAL -> new Weight.Guided(mu);
    };
  }

  /** Δ in degrees, by quadrature. */
  double deviation(double degreesFromNormal) {
    return VanishingViscosity.onDisc(weight())
        .deviation(Angle.degrees(degreesFromNormal))
        .degrees();
  }

  String id() {
    return switch (kind) {
      case NORMAL_COSINE -> "eq5";
      case GUIDE_COSINE -> "eq10";
      case EXPONENTIAL -> "eq11-mu" + Numbers.show(mu);
    };
  }

  String label() {
    return switch (kind) {
      case NORMAL_COSINE -> "Telea's weight (5)";
      case GUIDE_COSINE -> "weight (10)";
      case EXPONENTIAL -> "weight (11), μ = " + Numbers.show(mu);
    };
  }
}
