package org.shellfill.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;

class LineMassTest {

  @Property(tries = 200, seed = "1")
  void corollaryOneFollowsFromPropositionOneAndFromTheStencil(
      @ForAll @IntRange(min = 1, max = 8) int radius,
      @ForAll @IntRange(min = 1, max = 179) int degrees) {
    Angle guide = Angle.degrees(degrees);
    LineMass mass = LineMass.of(radius, guide);
    IterationNorms norms =
        IterationNorms.of(Method.semiImplicitGuidefill(radius, 1000).stencil(guide));

    assertThat(mass.atOmegaStar().jacobi())
        .isCloseTo(norms.jacobi(), within(1e-12))
        .isCloseTo(mass.jacobiNorm(mass.omegaStar()), within(1e-12));
    assertThat(mass.atOmegaStar().sor())
        .isCloseTo(norms.sor(), within(1e-12))
        .isCloseTo(mass.sorNorm(mass.omegaStar()), within(1e-12));
  }
}
