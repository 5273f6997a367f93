package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/** What a block scan must do on any device. */
public final class ScanContract {

  /** No coupling, either way alone, both ways, nearly singular, and wider than a block. */
  private static final List<Stencil> STENCILS =
      List.of(
          Method.guidefill(3, 100).stencil(Angle.degrees(40)),
          Method.semiImplicitGuidefill(3, 100).stencil(Angle.degrees(2)),
          Method.semiImplicitGuidefill(3, 100).stencil(Angle.degrees(179.95)),
          Method.semiImplicitGuidefill(3, 2).stencil(Angle.degrees(25)),
          Method.semiImplicitGuidefill(5, 0).stencil(Angle.degrees(160)),
          new Method(Neighbourhood.BALL, new Weight.Guided(12), Scheme.SEMI_IMPLICIT, 3)
              .stencil(Angle.degrees(1)),
          Method.semiImplicitGuidefill(70, 1e4).stencil(Angle.degrees(0.3)));

  private ScanContract() {}

  public static void check(RowSolver scan, Precision precision) {
    for (Stencil stencil : STENCILS) {
      int reach = stencil.pruned().reach();
      int[] widths = reach > 64 ? new int[] {150} : new int[] {13, 64, 65, 1025, 17_000};
      for (Sides sides : Sides.values()) {
        for (int width : widths) {
          check(scan, new ShellSystem(stencil, width, sides), precision);
        }
      }
    }
  }

  private static void check(RowSolver scan, ShellSystem system, Precision precision) {
    double leak = system.stencil().weightWhere(tap -> tap.dy() < 0);
    double rounding = 8 * (system.reach() + 2) * precision.epsilon() / leak;
    double[] f = new Random(1).doubles(system.width(), 0, leak).toArray();
    double[] exact = ExactSolver.solve(system, f);
    try (RowSolver.Prepared prepared = scan.prepare(system)) {
      double[] broken = new double[f.length];
      Arrays.fill(broken, Double.NaN);
      assertThat(prepared.solve(broken, new Stop(0, 1)).converged()).isFalse();

      Solution solution = prepared.solve(f, new Stop(0, rounding));
      double[] values = solution.values();
      double error =
          IntStream.range(0, f.length)
              .mapToDouble(column -> Math.abs(values[column] - exact[column]))
              .reduce(0, Math::max);
      String where = "reach %s, %s, %s".formatted(system.reach(), system.width(), system.sides());
      assertThat(error).as(where).isLessThan(rounding);
      assertThat(solution.residual()).as(where).isEqualTo(system.residual(f, values));
      assertThat(solution.converged()).as(where).isTrue();
    }
  }
}
