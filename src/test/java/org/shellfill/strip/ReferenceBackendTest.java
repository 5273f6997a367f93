package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;

class ReferenceBackendTest {

  private final StripBackend backend = new ReferenceBackend();

  @Property(seed = "1")
  void aSemiImplicitRowIsAFixedPointOfItsOwnAverage(
      @ForAll @DoubleRange(max = 100) double mu,
      @ForAll @DoubleRange(min = 0.1, max = 179.9) double angle,
      @ForAll @IntRange(min = 1, max = 60) int width) {
    Stencil stencil = Method.semiImplicitGuidefill(3, mu).stencil(degrees(angle));
    double[] noise = new Random(width).doubles(width + 10L).toArray();
    Strip strip = new Strip(width, new Rule.Uniform(stencil), (column, row) -> noise[column - row]);

    List<double[]> downwards = new ArrayList<>(backend.fill(strip, 1));

    downwards.addAll(List.of(strip.knownRow(0), strip.knownRow(-1), strip.knownRow(-2)));
    for (int column = 0; column < width; column++) {
      int x = column;
      double average =
          stencil.expected(tap -> downwards.get(-tap.dy())[Math.floorMod(x + tap.dx(), width)]);
      assertThat(downwards.get(0)[column]).isCloseTo(average, within(1e-14));
    }
  }

  @Test
  void aNearlySingularRowKeepsAConstant() {
    Rule rule = new Rule.Uniform(Method.semiImplicitGuidefill(3, 21).stencil(degrees(0)));
    double[] row = backend.fill(new Strip(300, rule, (column, y) -> 7), 20).get(0);
    for (double value : row) {
      assertThat(value).isCloseTo(7, within(1e-12));
    }
  }

  @Test
  void aSinglePixelTransportsExactly() {
    Rule rule = new Rule.Uniform(Method.coherenceTransport(3, 50).stencil(degrees(20)));
    ModelProblem problem =
        new ModelProblem(6, rule, new RoughData(0.5, 0, 1), new Limit.Straight(2, 0));
    assertThat(backend.errors(problem).linf()).isLessThan(1e-14);
  }

  @Test
  void refusesRowsOutOfOrder() {
    Strip strip = new Strip(4, new Rule.Uniform(Method.telea(1).stencil(degrees(0))), (x, y) -> 0);
    assertThatIllegalArgumentException().isThrownBy(() -> backend.fill(strip, 2, 2));
  }
}
