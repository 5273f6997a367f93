package org.shellfill.experiment.randomwalk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.walk.Estimate;
import org.shellfill.walk.Law;

/** HHS 2018, eq. 45 against the inpainter: by the exact law, and by Monte Carlo. */
final class Identity implements Experiment {

  /** The chance that a right inpainter fails the Monte Carlo claim. */
  private static final double FALSE_ALARM = 1e-4;

  private record Exact(Start start, long seed) {}

  /** The inpainted pixel in column 0, and the largest miss of eq. 45 along its row. */
  private record Match(double pixel, double miss) {}

  private record Draw(Start start, long seed, int walks) {}

  private record Comparison(Draw draw, Estimate estimate, double pixel) {
    /** An outcome never drawn may still have a chance of 3/n, which the standard error misses. */
    double standardErrorsOff() {
      return Math.abs(estimate.mean() - pixel) / (estimate.standardError() + 3.0 / draw.walks());
    }
  }

  private final Sweep<Exact, Match> exact;
  private final Sweep<Draw, Estimate> draws;
  private final Precision precision;
  private final ClaimSpec inDouble;
  private final ClaimSpec toRounding;
  private final ClaimSpec monteCarlo;

  Identity(ExperimentFile file, Parameters parameters, StripBackend backend) {
    precision = backend.description().precision();
    inDouble = file.claim("identity");
    toRounding = file.claim("identity-to-rounding");
    monteCarlo = file.claim("monte-carlo");
    List<Exact> cases =
        parameters.followed().stream()
            .map(method -> new Exact(new Start(method, parameters.height()), parameters.seed()))
            .toList();
    List<Draw> samples = new ArrayList<>();
    for (Exact one : cases) {
      parameters.walks().wholes().stream()
          .sorted()
          .forEach(walks -> samples.add(new Draw(one.start(), one.seed(), walks)));
    }
    exact =
        Sweep.of("walk-identity", cases, Match.class, (Exact point) -> match(point, backend))
            .withCost(point -> point.start().cost());
    draws =
        Sweep.of("walk-sample", samples, Estimate.class, Identity::estimate)
            .withCost(draw -> 25 * draw.start().meanSteps() * draw.walks());
  }

  private static Match match(Exact point, StripBackend backend) {
    Strip strip = point.start().scene(point.seed());
    double[] pixels = backend.fill(strip, point.start().height()).get(0);
    Law law = point.start().walk().law();
    double miss = 0;
    for (int column = 0; column < pixels.length; column++) {
      int origin = column;
      double average = law.expected((x, y) -> strip.known().at(origin + x, y));
      miss = Math.max(miss, Math.abs(pixels[column] - average));
    }
    return new Match(pixels[0], miss);
  }

  /** Each sample size has a stream of its own, so that the intervals are independent. */
  private static Estimate estimate(Draw draw) {
    return draw.start()
        .walk()
        .sample(draw.walks(), draw.seed() + draw.walks())
        .estimate(draw.start().scene(draw.seed()).known()::at);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(exact, draws);
  }

  @Override
  public Findings findings(Measurements measurements) {
    ToDoubleFunction<Exact> miss = point -> measurements.of(exact, point).miss();
    List<Comparison> comparisons = new ArrayList<>();
    for (Draw draw : draws.points()) {
      double pixel = measurements.of(exact, new Exact(draw.start(), draw.seed())).pixel();
      comparisons.add(new Comparison(draw, measurements.of(draws, draw), pixel));
    }
    Table misses =
        GuidedMethod.table(exact.points(), point -> point.start().method())
            .named("identity")
            .titled("The largest difference between a pixel and the walk's average")
            .displayed()
            .integer("height", point -> point.start().height())
            .real("miss", miss)
            .real("rounding_bound", point -> point.start().roundingBound(precision))
            .build();
    Table estimates =
        GuidedMethod.table(comparisons, row -> row.draw().start().method())
            .named("monte-carlo")
            .titled("A pixel's colour from sampled walks")
            .integer("walks", row -> row.draw().walks())
            .real("estimate", row -> row.estimate().mean())
            .real("margin_95", row -> row.estimate().margin(0.95))
            .real("inpainted", Comparison::pixel)
            .build();
    return new Findings(
        List.of(misses, estimates), List.of(figure(estimates)), claims(miss, comparisons));
  }

  private List<Claim> claims(ToDoubleFunction<Exact> miss, List<Comparison> comparisons) {
    ToDoubleFunction<Exact> share =
        point -> miss.applyAsDouble(point) / point.start().roundingBound(precision);
    return List.of(
        precision == Precision.DOUBLE
            ? inDouble.near(0, largest(exact.points(), miss))
            : inDouble.skipped("the back end has single precision; see identity-to-rounding"),
        toRounding
            .atMost(1, largest(exact.points(), share))
            .withNote("as a share of steps × taps × ε"),
        monteCarlo
            .atMost(
                Estimate.standardErrorsFor(1 - FALSE_ALARM / comparisons.size()),
                largest(comparisons, Comparison::standardErrorsOff))
            .withNote("in standard errors; the worst of " + comparisons.size() + " samples"));
  }

  private static <T> double largest(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).max().orElseThrow();
  }

  private Figure figure(Table estimates) {
    return Figure.named("monte-carlo")
        .titled("Sampled walks converge to the inpainted colour")
        .captioned("The mean known colour where the walks stop, with 95% confidence intervals.")
        .with(exact.points().stream().map(at -> plot(at.start().method(), estimates)).toList());
  }

  private static Plot plot(GuidedMethod method, Table estimates) {
    Selection rows = method.rowsOf(estimates);
    return Plot.of(method.label(), Axis.log("walks"), Axis.linear("colour (0 to 1)"))
        .with(
            Series.line("inpainted pixel", rows, "walks", "inpainted"),
            Series.marks(method.method().label(), rows, "walks", "estimate")
                .coloured(method.method().colour())
                .withErrorBars("margin_95"));
  }
}
