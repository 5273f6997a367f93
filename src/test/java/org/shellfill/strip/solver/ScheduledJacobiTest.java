package org.shellfill.strip.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Weight;
import org.shellfill.strip.ExactSolver;

class ScheduledJacobiTest {

  private static final Stop STOP = new Stop(100_000, 1e-11);

  @ParameterizedTest
  @EnumSource(Sides.class)
  void isSeveralTimesFasterThanJacobiOnASymmetricRow(Sides sides) {
    Method method = new Method(Neighbourhood.BALL, new Weight.Guided(10), Scheme.SEMI_IMPLICIT, 3);
    assertThat(speedUp(new ShellSystem(method.stencil(Angle.degrees(2)), 300, sides)))
        .isGreaterThan(4);
  }

  @ParameterizedTest
  @EnumSource(Sides.class)
  void gainsLittleOnAOneWayRow(Sides sides) {
    Method method = Method.semiImplicitGuidefill(3, 100);
    assertThat(speedUp(new ShellSystem(method.stencil(Angle.degrees(2)), 3000, sides)))
        .isBetween(0.9, 3.0);
  }

  private static double speedUp(ShellSystem system) {
    double[] f = new Random(1).doubles(system.width(), 0, 0.01).toArray();
    RowSolver.Prepared prepared = new ScheduledJacobi().prepare(system);
    Solution solution = prepared.solve(f, STOP);
    assertThat(solution.values()).containsExactly(ExactSolver.solve(system, f), within(1e-9));
    assertThat(prepared.solve(f, STOP).values()).isEqualTo(solution.values());
    return (double) new DampedJacobi(1).prepare(system).solve(f, STOP).sweeps() / solution.sweeps();
  }
}
