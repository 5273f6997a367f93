package org.shellfill.strip.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.BackendTwinContract;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/** The twin contract for one set of kernels, and the sizes at which the fast paths begin. */
abstract class CpuTwinContract extends BackendTwinContract {

  private static final Rule SINGLE_PIXEL = uniform(Method.coherenceTransport(3, 50), 20);
  private static final Rule EXAMPLE_3 = new Rule.AlongField(Method.guidefill(3, 50));

  private CpuBackend backend;
  private Kernels kernels;

  abstract KernelChoice choice();

  @BeforeEach
  void open() {
    kernels = choice().kernels();
    backend = new CpuBackend(3, choice());
  }

  @AfterEach
  void close() {
    if (backend != null) {
      backend.close();
    }
  }

  @Override
  protected StripBackend backend() {
    return backend;
  }

  @Override
  protected double tolerance() {
    return 1e-10;
  }

  static Stream<Named<Rule>> tiledRules() {
    return Stream.of(
        Named.of("direct", uniform(Method.guidefill(9, 60), 151)),
        Named.of("windows, both ways", uniform(Method.semiImplicitGuidefill(3, 2), 25)),
        Named.of("windows, leftwards", uniform(Method.semiImplicitGuidefill(4, 40), 140)),
        Named.of("a long run-up", uniform(Method.semiImplicitGuidefill(3, 100), 2)),
        Named.of("the field", EXAMPLE_3));
  }

  /** The reference is too slow for this size, so each row is put into its own equation. */
  @ParameterizedTest
  @MethodSource("tiledRules")
  void everyPixelAcrossTilesAndBandsIsItsStencilsAverage(Rule rule) {
    int width = rule instanceof Rule.Uniform ? 20_011 : 8_203;
    Strip strip = noise(width, rule);
    int[] rows = IntStream.rangeClosed(1, 70).toArray();

    List<double[]> filled = backend.fill(strip, rows);

    for (int row : rule instanceof Rule.Uniform ? rows : new int[] {1, 32, 33, 70}) {
      double worst = 0;
      for (int column = 0; column < width; column++) {
        double average = average(strip, filled, column, row);
        worst = Math.max(worst, Math.abs(filled.get(row - 1)[column] - average));
      }
      // The field's ghost pixels move by up to Offset.SNAP; the rest is rounding.
      assertThat(worst).as("row %d", row).isLessThan(rule instanceof Rule.Uniform ? 1e-14 : 1e-12);
    }
    try (CpuBackend alone = new CpuBackend(1, choice())) {
      assertThat(Arrays.deepEquals(alone.fill(strip, rows).toArray(), filled.toArray())).isTrue();
    }
  }

  /** On so wide a strip the guide is vertical to within the snap for the first 90 columns. */
  @Test
  void snapsGhostPixelsAsTheReferenceDoes() {
    assertSamePixels(noise(16_001, new Rule.AlongField(Method.guidefill(2, 1))), 1, 2);
  }

  @Test
  void fillsWithLargeRadii() {
    assertSamePixels(noise(150, uniform(Method.guidefill(100, 300), 37)), 1, 40);
    assertSamePixels(noise(67, uniform(Method.semiImplicitGuidefill(100, 300), 171)), 1, 5);
    assertSamePixels(noise(40, new Rule.AlongField(Method.guidefill(100, 200))), 2);
    assertSamePixels(noise(30, new Rule.AlongField(Method.semiImplicitGuidefill(7, 0))), 9, 45);
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0", "0.5, 0.5", "1, 1", "2, 2", "1.3, 0.07", "16, 16"})
  void exactTransportLeavesOnlyRounding(double s, double sPrime) {
    RoughData data = new RoughData(s, sPrime, 1);
    ModelProblem problem = new ModelProblem(12, SINGLE_PIXEL, data, new Limit.Straight(2, 0));

    assertThat(FoldedErrors.of(problem, kernels)).isPresent();
    assertThat(backend.errors(problem).linf()).isLessThan(64 * Math.ulp(data.bound()));
    assertThat(backend.errorsByRows(problem, done -> {}).linf())
        .isLessThan(64 * Math.ulp(data.bound()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 11, 14, 17, 20})
  void theLimitIsTheDataAtEachFoot(int level) {
    Random random = new Random(level);
    for (Limit limit :
        List.of(new Limit.Straight(random.nextDouble(-3, 3), 2), new Limit.AlongField())) {
      for (double sPrime : new double[] {0, random.nextDouble(0.5, 3), random.nextDouble(3, 16)}) {
        RoughData data = new RoughData(random.nextDouble(1, 4), sPrime, -1);
        ModelProblem problem = new ModelProblem(level, EXAMPLE_3, data, limit);
        int row = 1 + random.nextInt(problem.size());

        double[] values = limitRow(problem, row);

        for (int column = 0; column < values.length; column += 1 + values.length / 1000) {
          // A foot is rounded by 4e-16, and these data have slopes of a few hundred.
          assertThat(values[column])
              .as("%s at (%d, %d)", problem, column, row)
              .isCloseTo(data.at(limit.foot(column, row, values.length)), within(1e-12));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5e-14, -5e-14, 2e-13, -2e-13, 1e-7, -1e-7})
  void snapsOntoTheStepsCornersAsTheReferenceDoes(double miss) {
    for (double sPrime : new double[] {0, 0.1}) {
      Limit limit = new Limit.Straight(2 + 64 * miss, 0);
      ModelProblem problem = new ModelProblem(6, SINGLE_PIXEL, new RoughData(2, sPrime, 1), limit);
      assertSameErrors(problem, 1e-10);
    }
  }

  @Test
  void aNotANumberReachesTheLargestError() {
    double[] values = new Random(1).doubles(64).toArray();
    values[5] = Double.NaN;
    Term[] zero = {Slice.of(new double[64]).times(1)};

    Kernels.Deviation deviation = kernels.deviation(Slice.of(values), zero, 0, 64);

    assertThat(deviation.plus(new Kernels.Deviation(1, 1, 1)).largest()).isNaN();
  }

  private double[] limitRow(ModelProblem problem, int row) {
    double[] values = new double[problem.size()];
    WeierstrassRow weierstrass = WeierstrassRow.of(problem, kernels);
    StepRow step = new StepRow(problem, kernels);
    int length = weierstrass.pieceLength();
    double[] stepPiece = new double[length + Kernels.OVERRUN];
    weierstrass.forEachPiece(
        row,
        (first, terms) -> {
          kernels.weightedSum(terms, 0, new Slice(values, first), length);
          step.evaluate(row, first, stepPiece, length);
          IntStream.range(0, length).forEach(i -> values[first + i] += stepPiece[i]);
        });
    return values;
  }

  private static double average(Strip strip, List<double[]> filled, int column, int row) {
    double width = strip.width();
    double sum = 0;
    for (Tap tap : strip.rule().stencilAt(column / width, row / width).taps()) {
      int x = Math.floorMod(column + tap.dx(), strip.width());
      int y = row + tap.dy();
      sum += tap.weight() * (y > 0 ? filled.get(y - 1)[x] : strip.known().at(x, y));
    }
    return sum;
  }

  private void assertSamePixels(Strip strip, int... rows) {
    List<double[]> actual = backend.fill(strip, rows);
    List<double[]> expected = new ReferenceBackend().fill(strip, rows);
    for (int index = 0; index < rows.length; index++) {
      assertThat(actual.get(index)).containsExactly(expected.get(index), within(tolerance()));
    }
  }

  private static Strip noise(int width, Rule rule) {
    double[] noise = new Random(width).doubles(width + 7L * Method.MAX_RADIUS).toArray();
    return new Strip(width, rule, (column, row) -> noise[column - 7 * row]);
  }

  private static Rule uniform(Method method, double angle) {
    return new Rule.Uniform(method.stencil(degrees(angle)));
  }
}
