package org.shellfill.experiment.artifacts;

import java.util.function.Function;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Telea;
import org.shellfill.stencil.Angle;

/** The radius and μ that every scene is filled with. */
record Tuning(int radius, double mu) {

  Guidefill guidefill() {
    return Guidefill.direct().withRadius(radius).withMu(mu);
  }

  CoherenceTransport coherenceTransport(Angle guide) {
    return CoherenceTransport.defaults().withRadius(radius).withConstantGuide(guide, mu);
  }

  Telea telea() {
    return Telea.defaults().withRadius(radius);
  }

  /** Judges a claim that needs a sharp guide: at μ = 8r, one pixel off the line weighs e⁻³². */
  Claim ifSharp(ClaimSpec spec, Function<ClaimSpec, Claim> judge) {
    return mu >= 8 * radius
        ? judge.apply(spec)
        : spec.skipped("stated for a sharp guide, with mu at least 8 times the radius");
  }

  /** Judges a claim that rests on which directions the papers' ball holds. */
  Claim ifAsPublished(ClaimSpec spec, Function<ClaimSpec, Claim> judge) {
    return radius == 3 && mu >= 50
        ? judge.apply(spec)
        : spec.skipped("stated for radius 3, with mu at least 50");
  }
}
