package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Precision;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

class DeviceJacobiTest {

  private static final Stencil BOTH_WAYS =
      Method.semiImplicitGuidefill(3, 2).stencil(Angle.degrees(25));

  @ParameterizedTest
  @CsvSource({"DOUBLE, 16", "SINGLE, 16", "SINGLE, 256"})
  void isTheTwinOfJacobiOnTheHost(Precision precision, int groupSize) {
    Device device = TestDevice.get();
    assumeTrue(precision == Precision.SINGLE || device.hasDoubles(), "no double precision");
    try (var backend =
        new OpenClBackend(device, precision, new Session(device, precision, groupSize))) {
      for (Sides sides : Sides.values()) {
        for (int width : new int[] {7, 13, 4098, 12_301}) {
          compare(backend, new ShellSystem(BOTH_WAYS, width, sides), 100 * precision.epsilon());
        }
      }
      ShellSystem system = new ShellSystem(BOTH_WAYS, 50, Sides.PERIODIC);
      try (RowSolver.Prepared diverging = backend.jacobi(5).prepare(system)) {
        Solution overflowed = diverging.solve(noise(50, 1), Stop.after(3000));
        assertThat(overflowed.converged()).isFalse();
        assertThat(overflowed.residual()).isInfinite();
      }
    }
  }

  private static void compare(OpenClBackend backend, ShellSystem system, double rounding) {
    double[] f = noise(system.width(), 1);
    double[] guess = noise(system.width(), 2);
    try (RowSolver.Prepared device = backend.jacobi(0.8).prepare(system)) {
      for (Stop stop :
          List.of(Stop.after(0), Stop.after(3), new Stop(99, 1e-3), Stop.after(1025))) {
        Solution expected = new DampedJacobi(0.8).prepare(system).solve(f, guess, stop);
        Solution actual = device.solve(f, guess, stop);
        assertThat(actual.values()).containsExactly(expected.values(), within(rounding));
        assertThat(actual.residual()).isCloseTo(expected.residual(), within(rounding));
        assertThat(actual.sweeps()).isEqualTo(expected.sweeps());
      }
    }
  }

  private static double[] noise(int width, long seed) {
    return new Random(seed).doubles(width).toArray();
  }
}
