package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;

/** What holds a fast back end to the reference. Each back end's test extends this. */
public abstract class BackendTwinContract {

  private static final StripBackend REFERENCE = new ReferenceBackend();

  /** The back end under test. It may abort the test if there is none on this machine. */
  protected abstract StripBackend backend();

  /** The largest difference allowed on smooth data of size about one. */
  protected abstract double tolerance();

  static Stream<Named<Rule>> rules() {
    return Stream.of(
        uniform("coherence transport", Method.coherenceTransport(3, 10), 20),
        uniform("a single pixel", Method.coherenceTransport(3, 50), 20),
        uniform("a full square", Method.offsetGaussian(4), 0),
        uniform("Guidefill", Method.guidefill(5, 100), 118),
        uniform("a shallow sweep to the right", Method.semiImplicitGuidefill(3, 100), 2),
        uniform("a sweep to the left", Method.semiImplicitGuidefill(5, 40), 170),
        uniform("sweeps both ways", Method.semiImplicitGuidefill(3, 2), 25),
        uniform("a nearly singular row", Method.semiImplicitGuidefill(3, 12), 0),
        Named.of("Example 3", new Rule.AlongField(Method.guidefill(3, 50))),
        Named.of("the field at small mu", new Rule.AlongField(Method.guidefill(4, 3))),
        Named.of("the field, implicit", new Rule.AlongField(Method.semiImplicitGuidefill(3, 50))),
        Named.of("the field, both ways", new Rule.AlongField(Method.semiImplicitGuidefill(2, 1))));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void fillsTheSamePixelsAtAwkwardWidths(Rule rule) {
    for (int width : new int[] {1, 2, 13, 200, 4098}) {
      double[] noise = new Random(width).doubles(width + 100L).toArray();
      Strip strip = new Strip(width, rule, (column, row) -> noise[column - 7 * row]);
      int[] rows = width > 1000 ? new int[] {2, 6} : new int[] {1, 2, 11, 40};

      List<double[]> actual = backend().fill(strip, rows);

      List<double[]> expected = REFERENCE.fill(strip, rows);
      assertThat(actual).hasSameSizeAs(expected);
      for (int index = 0; index < rows.length; index++) {
        assertThat(actual.get(index))
            .as("row %d at width %d", rows[index], width)
            .containsExactly(expected.get(index), within(tolerance()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void measuresTheSameErrorsOnSmoothData(Rule rule) {
    assertSameErrors(problem(2, rule, new RoughData(2, 2, 1)), tolerance());
    assertSameErrors(problem(6, rule, new RoughData(1.5, 1.25, -1)), tolerance());
  }

  /** With s = 1/2, rounding x by 1e-16 moves the limit by its square root, 1e-8, a few times. */
  @ParameterizedTest
  @MethodSource("rules")
  void measuresTheSameErrorsOnRoughData(Rule rule) {
    double tolerance = Math.max(tolerance(), 1e-6);
    assertSameErrors(problem(6, rule, new RoughData(0.5, 0, 1)), tolerance);
    assertSameErrors(problem(5, rule, new RoughData(1, 0.5, -1)), tolerance);
  }

  protected void assertSameErrors(ModelProblem problem, double tolerance) {
    ErrorNorms actual = backend().errors(problem);
    ErrorNorms expected = REFERENCE.errors(problem);
    assertThat(actual.l1()).as("L1").isCloseTo(expected.l1(), within(tolerance));
    assertThat(actual.l2()).as("L2").isCloseTo(expected.l2(), within(tolerance));
    assertThat(actual.linf()).as("L∞").isCloseTo(expected.linf(), within(tolerance));
  }

  protected static ModelProblem problem(int level, Rule rule, RoughData data) {
    if (rule instanceof Rule.Uniform uniform) {
      Offset mean = uniform.stencil().mean();
      int columnsAhead = data.stepHeight() < 0 ? 2 : 0;
      return new ModelProblem(
          level, rule, data, new Limit.Straight(mean.dx() / mean.dy(), columnsAhead));
    }
    return new ModelProblem(level, rule, data, new Limit.AlongField());
  }

  private static Named<Rule> uniform(String name, Method method, double angle) {
    return Named.of(name, new Rule.Uniform(method.stencil(degrees(angle))));
  }
}
