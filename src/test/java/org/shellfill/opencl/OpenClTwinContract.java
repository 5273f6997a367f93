package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.BackendTwinContract;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Precision;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** The twin tests, and those for the seams of the OpenCL back end, in either precision. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OpenClTwinContract extends BackendTwinContract {

  private static final Rule GUIDEFILL =
      new Rule.Uniform(Method.guidefill(3, 10).stencil(degrees(50)));
  private static final Rule BOTH_WAYS =
      new Rule.Uniform(Method.semiImplicitGuidefill(3, 2).stencil(degrees(25)));
  private static final Rule FIELD = new Rule.AlongField(Method.guidefill(3, 50));
  private static final RoughData SMOOTH = new RoughData(2, 2, 1);

  private OpenClBackend backend;

  abstract OpenClBackend open(Device device);

  @Override
  protected StripBackend backend() {
    if (backend == null) {
      backend = open(TestDevice.get());
    }
    return backend;
  }

  @AfterAll
  void closeBackend() {
    if (backend != null) {
      backend.close();
    }
  }

  @Test
  void saysWhereItComputes() {
    StripBackend.Description description = backend().description();

    assertThat(description.name()).isEqualTo("opencl");
    assertThat(description.device()).contains(TestDevice.get().name());
  }

  @Test
  void tilesAndBandsLeaveNoSeams() {
    Rule farReaching = rule(point(-40, -1), point(37, -2), point(0, -7));
    assertSamePixels(farReaching, 2 * BandFill.TILE_COLUMNS, 1, 12, 13, 128, 129, 140);
    assertSamePixels(GUIDEFILL, 3 * BandFill.TILE_COLUMNS + 5, 127, 128, 129, 270);
    assertSamePixels(FIELD, 2 * BandFill.TILE_COLUMNS + 1, 20);
    assertSamePixels(FIELD, 50, 128, 129, 400);
    assertSamePixels(BOTH_WAYS, 67, IntStream.rangeClosed(1, 260).toArray());
    assertSamePixels(new Rule.AlongField(Method.semiImplicitGuidefill(2, 0)), 21, 129, 140);
  }

  /** At column 9 of row 16 the slope is 3/4, which puts a ghost pixel exactly on row 15. */
  @Test
  void aGhostPixelOnTheEdgeOfTheKnownRowsIsRead() {
    assertSamePixels(new Rule.AlongField(Method.guidefill(3, 0)), 16, 16);
  }

  @Test
  void measuresTheSameErrorsOverSeveralBands() {
    assertSameErrors(problem(9, GUIDEFILL, new RoughData(1.5, 1.25, -1)), tolerance());
    assertSameErrors(problem(8, FIELD, SMOOTH), tolerance());
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.5, 0.5", "1, 0.1", "2, 2"})
  void exactTransportLeavesOnlyRounding(double s, double sPrime) {
    RoughData data = new RoughData(s, sPrime, 1);
    ModelProblem problem =
        new ModelProblem(11, rule(point(-2, -1)), data, new Limit.Straight(2, 0));

    Precision precision = backend().description().precision();
    assertThat(backend().errors(problem).linf()).isLessThan(64 * precision.epsilon());
  }

  @Test
  void keepsAConstantExactlyHoweverManyRowsItCrosses() {
    Strip strip = new Strip(9, GUIDEFILL, (column, row) -> 0.75);

    assertThat(backend().fill(strip, 5000).get(0)).containsOnly(0.75);
  }

  @Test
  void noNormHidesNaN() {
    ErrorNorms norms = backend().errors(problem(4, GUIDEFILL, new RoughData(1, 1, Double.NaN)));

    assertThat(List.of(norms.l1(), norms.l2(), norms.linf())).allMatch(norm -> norm.isNaN());
  }

  @Test
  void threadsGetTheSameBitsAsOneCaller() throws Exception {
    StripBackend shared = backend();
    List<Callable<ErrorNorms>> calls = new ArrayList<>();
    for (int index = 0; index < 24; index++) {
      Rule rule = List.of(GUIDEFILL, BOTH_WAYS, FIELD).get(index % 3);
      ModelProblem problem = problem(5 + index % 4, rule, SMOOTH);
      calls.add(() -> shared.errors(problem));
    }
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      List<Future<ErrorNorms>> together = threads.invokeAll(calls);
      for (int index = 0; index < calls.size(); index++) {
        assertThat(together.get(index).get()).isEqualTo(calls.get(index).call());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void reportsProgressUpToOne() {
    List<Double> fractions = new ArrayList<>();

    backend().errors(problem(11, GUIDEFILL, new RoughData(2, 0, 1)), fractions::add);

    assertThat(fractions).hasSizeGreaterThan(1).isSorted().endsWith(1.0);
  }

  @Test
  void refusesWorkOnceClosed() {
    OpenClBackend closed = open(TestDevice.get());
    closed.close();
    closed.close();

    assertThatThrownBy(() -> closed.errors(problem(4, GUIDEFILL, SMOOTH)))
        .hasMessageContaining("closed");
  }

  private void assertSamePixels(Rule rule, int width, int... rows) {
    double[] noise = new Random(width).doubles(width + 100L).toArray();
    Strip strip = new Strip(width, rule, (column, row) -> noise[column - 7 * row]);
    List<double[]> actual = backend().fill(strip, rows);
    List<double[]> expected = new ReferenceBackend().fill(strip, rows);
    for (int index = 0; index < rows.length; index++) {
      assertThat(actual.get(index))
          .as("row %d at width %d", rows[index], width)
          .containsExactly(expected.get(index), within(tolerance()));
    }
  }

  private static Rule rule(WeightedPoint... points) {
    return new Rule.Uniform(Stencil.of(List.of(points)));
  }

  private static WeightedPoint point(int dx, int dy) {
    return new WeightedPoint(new Offset(dx, dy), 1);
  }
}
