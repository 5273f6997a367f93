package org.shellfill.strip.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;
import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.strip.cpu.FoldedKernels.Norms;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.theory.Transport;

class FoldedErrorsTest {

  private static final RoughData DATA = new RoughData(1.5, 0.7, -1);

  /** It reaches both ways, and is deeper than its bands are high. */
  private static final Stencil AWKWARD =
      Stencil.of(
          List.of(
              new WeightedPoint(new Offset(-7, -1), 1), new WeightedPoint(new Offset(7, -11), 2)));

  private static final Stencil EXAMPLE_1 = Method.coherenceTransport(3, 10).stencil(degrees(20));

  static Stream<Arguments> tilesOnSmallSquares() {
    return Stream.of(KernelChoice.best().kernels(), new PlainKernels())
        .map(kernels -> Named.of(kernels.name(), kernels))
        .flatMap(
            kernels ->
                Stream.of(
                    Arguments.of(kernels, EXAMPLE_1, 8, 8, 5),
                    Arguments.of(kernels, AWKWARD, 8, 16, 16),
                    Arguments.of(kernels, Method.guidefill(6, 2).stencil(degrees(140)), 8, 32, 20),
                    Arguments.of(kernels, semiImplicit(3, 100, 50), 9, 64, 64),
                    Arguments.of(kernels, semiImplicit(4, 40, 125), 9, 64, 64)));
  }

  @ParameterizedTest
  @MethodSource("tilesOnSmallSquares")
  void measuresWhatTheReferenceMeasures(
      Kernels kernels, Stencil stencil, int level, int length, int halo) {
    ModelProblem problem = problem(level, stencil);
    FoldedUpdate update = new FoldedUpdate(stencil, kernels.folded());
    FoldedErrors folded =
        new FoldedErrors(
            problem,
            update,
            Tiling.withHalo(update, length, halo).orElseThrow(),
            new FoldedLimit(problem, (Limit.Straight) problem.limit(), kernels));

    try (Workers workers = new Workers(2)) {
      assertSame(folded.measure(workers, done -> {}), new ReferenceBackend().errors(problem));
    }
  }

  static Stream<Arguments> largeSquares() {
    return Stream.of(
        Arguments.of(EXAMPLE_1, 14),
        Arguments.of(semiImplicit(3, 100, 176), 13),
        Arguments.of(semiImplicit(5, 2, 25), 14));
  }

  /** The reference is too slow at these sizes, so its twin that works by rows stands in for it. */
  @ParameterizedTest
  @MethodSource("largeSquares")
  void measuresWhatRowsMeasureOnAnyNumberOfThreads(Stencil stencil, int level) {
    ModelProblem problem = problem(level, stencil);
    try (CpuBackend three = new CpuBackend(3);
        CpuBackend one = new CpuBackend(1)) {
      assertThat(FoldedErrors.of(problem, KernelChoice.best().kernels())).isPresent();
      ErrorNorms folded = three.errors(problem);

      assertSame(folded, three.errorsByRows(problem, done -> {}));
      assertThat(one.errors(problem)).isEqualTo(folded);
    }
  }

  @Test
  void aBandEndsBeforeAValueCanCrossTheHalo() {
    Stencil twoAcross = Stencil.of(List.of(new WeightedPoint(new Offset(2, -1), 1)));
    FoldedUpdate update = new FoldedUpdate(twoAcross, new PlainFoldedKernels());

    assertThat(Tiling.withHalo(update, 64, 21)).contains(new Tiling(64, 21, 10));
    assertThat(Tiling.withHalo(update, 64, 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 9, 13, 16, 19})
  void theLimitIsTheDataAtEachFoot(int level) {
    Random random = new Random(level);
    for (double cotangent : new double[] {random.nextDouble(-3, 3), 2, 1e-25, 1e-18}) {
      double sPrime = cotangent == 2 ? 0 : random.nextDouble(0.5, 16);
      RoughData data = new RoughData(random.nextDouble(1, 4), sPrime, -1);
      Limit.Straight limit = new Limit.Straight(cotangent, 0);
      ModelProblem problem = new ModelProblem(level, new Rule.Uniform(EXAMPLE_1), data, limit);
      int size = problem.size();
      int row = 1 + random.nextInt(size);
      double[] values = new double[size];
      for (int i = 0; i < size; i++) {
        values[i] = data.at(limit.foot(i / FOLDS + i % FOLDS * (size / FOLDS), row, size));
      }
      FoldedLimit.Row folded = new FoldedLimit(problem, limit, new PlainKernels()).newRow();
      Norms norms = new Norms();

      folded.aimAt(row);
      folded.compare(Slice.of(values), 0, size / FOLDS, norms);

      // A foot is rounded by 4e-16, and these data have slopes of a few hundred.
      assertThat(norms.total().largest()).as("%s, row %d", problem, row).isLessThan(1e-12);
    }
  }

  private static void assertSame(ErrorNorms actual, ErrorNorms expected) {
    assertThat(actual.l1()).isCloseTo(expected.l1(), within(1e-12));
    assertThat(actual.l2()).isCloseTo(expected.l2(), within(1e-12));
    assertThat(actual.linf()).isCloseTo(expected.linf(), within(1e-12));
  }

  private static Stencil semiImplicit(int radius, double mu, double angle) {
    return Method.semiImplicitGuidefill(radius, mu).stencil(degrees(angle));
  }

  private static ModelProblem problem(int level, Stencil stencil) {
    return new ModelProblem(
        level,
        new Rule.Uniform(stencil),
        DATA,
        new Limit.Straight(Transport.cotangent(stencil), 2));
  }
}
