package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

class FactoredStencilTest {

  @Test
  void directStencilsNeedNoSweepAndSharpOnesOnlyOne() {
    assertThat(FactoredStencil.of(Method.guidefill(3, 100).stencil(degrees(73))).sweeps())
        .isEmpty();
    assertThat(FactoredStencil.of(semiImplicit(3, 100, 2)).sweeps())
        .extracting(Recurrence::step)
        .containsExactly(1);
    assertThat(FactoredStencil.of(semiImplicit(3, 100, 170)).sweeps())
        .extracting(Recurrence::step)
        .containsExactly(-1);
  }

  @Property(seed = "1")
  void sweepsSolveTheRowThatEliminationSolves(
      @ForAll @IntRange(min = 1, max = 8) int radius,
      @ForAll @DoubleRange(max = 60) double mu,
      @ForAll @DoubleRange(min = 0.01, max = 179.99) double angle,
      @ForAll @IntRange(min = 1, max = 200) int width) {
    assertSameFirstRow(semiImplicit(radius, mu, angle), width);
  }

  @ParameterizedTest
  @CsvSource({"3,20,0", "3,21.5,0", "5,35,0", "3,100,1e-9", "3,20,1e-6", "40,200,0", "100,0,0"})
  void nearlySingularRowsAreSolvedToRounding(int radius, double mu, double angle) {
    assertSameFirstRow(semiImplicit(radius, mu, angle), 13);
    assertSameFirstRow(semiImplicit(radius, mu, angle), 500);
  }

  private static Stencil semiImplicit(int radius, double mu, double angle) {
    return Method.semiImplicitGuidefill(radius, mu).stencil(degrees(angle));
  }

  private static void assertSameFirstRow(Stencil stencil, int width) {
    double[] known = new Random(width).doubles(width).toArray();
    FactoredStencil factored = FactoredStencil.of(stencil);
    double[] row = new double[width];
    for (int column = 0; column < width; column++) {
      for (Tap tap : factored.below()) {
        row[column] += tap.weight() * known[Math.floorMod(column + tap.dx(), width)];
      }
    }
    for (Recurrence sweep : factored.sweeps()) {
      double[] fromZero = sweepOnce(sweep, row.clone(), new double[sweep.order()]);
      sweepOnce(sweep, row, MatrixUtils.createRealMatrix(sweep.closure(width)).operate(fromZero));
    }

    Strip strip = new Strip(width, new Rule.Uniform(stencil), (column, y) -> known[column]);
    assertThat(row).containsExactly(new ReferenceBackend().fill(strip, 1).get(0), within(1e-12));
  }

  private static double[] sweepOnce(Recurrence sweep, double[] row, double[] state) {
    double[] feedback = sweep.feedback();
    for (int visited = 0; visited < row.length; visited++) {
      int column = sweep.step() > 0 ? visited : row.length - 1 - visited;
      row[column] *= sweep.gain();
      for (int k = 0; k < state.length; k++) {
        row[column] += feedback[k] * state[k];
      }
      System.arraycopy(state, 0, state, 1, state.length - 1);
      state[0] = row[column];
    }
    return state;
  }
}
