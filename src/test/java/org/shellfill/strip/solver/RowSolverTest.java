package org.shellfill.strip.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.ExactSolver;

class RowSolverTest {

  private static final ShellSystem SHALLOW =
      new ShellSystem(
          Method.semiImplicitGuidefill(3, 100).stencil(Angle.degrees(2)), 2000, Sides.DIRICHLET);
  private static final double[] F = new Random(1).doubles(2000).toArray();

  @Property(tries = 200, seed = "1")
  void sweepsAreThoseOfTheTextbook(
      @ForAll @IntRange(min = 1, max = 6) int radius,
      @ForAll @IntRange(min = 1, max = 179) int degrees,
      @ForAll @IntRange(max = 30) int mu,
      @ForAll @IntRange(min = 1, max = 20) int spareColumns,
      @ForAll @DoubleRange(min = 0.1, max = 1.2) double omega,
      @ForAll Sides sides,
      @ForAll Direction direction) {
    Stencil stencil = Method.semiImplicitGuidefill(radius, mu).stencil(Angle.degrees(degrees));
    int width = 2 * stencil.reach() + spareColumns;
    ShellSystem system = new ShellSystem(stencil, width, sides);
    double[] f = new Random(2).doubles(width).toArray();
    double[] guess = new Random(3).doubles(width).toArray();
    double[] jacobi = guess.clone();
    double[] sor = guess.clone();
    for (int sweep = 0; sweep < 2; sweep++) {
      double[] old = jacobi.clone();
      for (int k = 0; k < width; k++) {
        int i = direction == Direction.LEFT_TO_RIGHT ? k : width - 1 - k;
        jacobi[i] += omega * defect(system, f, old, i) / system.diagonal();
        sor[i] += omega * defect(system, f, sor, i) / system.diagonal();
      }
    }

    Stop two = Stop.after(2);
    assertThat(new DampedJacobi(omega).prepare(system).solve(f, guess, two).values())
        .containsExactly(jacobi, within(1e-10));
    assertThat(new Sor(omega, direction).prepare(system).solve(f, guess, two).values())
        .containsExactly(sor, within(1e-10));
    double[] exact = ExactSolver.solve(system, f);
    for (int i = 0; i < width; i++) {
      assertThat(defect(system, f, exact, i)).isCloseTo(0, within(1e-12));
    }
    assertThat(system.residual(f, exact)).isLessThan(1e-12);
  }

  private static double defect(ShellSystem system, double[] f, double[] u, int i) {
    double defect = f[i] - u[i];
    for (Tap tap : system.stencil().taps()) {
      int j = Math.floorMod(i + tap.dx(), u.length);
      if (tap.dy() == 0 && (system.sides() == Sides.PERIODIC || j == i + tap.dx())) {
        defect += tap.weight() * u[j];
      }
    }
    return defect;
  }

  @Test
  void onlyDownwindSorIsFastAtAShallowAngle() {
    Stop stop = new Stop(10_000, 1e-10);
    assertThat(solve(new Sor(1, SHALLOW.downwind()), stop).sweeps()).isOne();
    assertThat(solve(new Sor(1, SHALLOW.downwind().reversed()), stop).sweeps()).isGreaterThan(300);
    Solution jacobi = solve(new DampedJacobi(1), stop);
    assertThat(jacobi.converged()).isTrue();
    assertThat(jacobi.sweeps()).isBetween(300, 450);
    assertThat(jacobi.residual()).isEqualTo(SHALLOW.residual(F, jacobi.values()));
  }

  @Test
  void runningOutOfSweepsOrDivergingIsReported() {
    Solution capped = solve(new DampedJacobi(1), new Stop(50, 1e-10));
    assertThat(capped.converged()).isFalse();
    assertThat(capped.sweeps()).isEqualTo(50);

    Solution diverged = solve(new DampedJacobi(9), new Stop(1_000_000, 1e-10));
    assertThat(diverged.converged()).isFalse();
    assertThat(diverged.sweeps()).isLessThan(1000);
  }

  @Test
  void badInputIsRefused() {
    assertThatThrownBy(() -> new DampedJacobi(Double.NaN)).hasMessageContaining("omega");
    assertThatThrownBy(() -> new ShellSystem(SHALLOW.stencil(), 6, Sides.PERIODIC))
        .hasMessageContaining("wider");
    assertThatThrownBy(
            () -> new DampedJacobi(1).prepare(SHALLOW).solve(new double[3], Stop.after(1)))
        .hasMessageContaining("2000 unknowns");
  }

  private static Solution solve(RowSolver solver, Stop stop) {
    return solver.prepare(SHALLOW).solve(F, stop);
  }
}
