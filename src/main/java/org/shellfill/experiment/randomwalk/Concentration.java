package org.shellfill.experiment.randomwalk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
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
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Mollifier;
import org.shellfill.walk.Law;

/** The stopped walk from y = 1 narrows like √h (HHS 2018, Lemma 1(ii) and Figure 18). */
final class Concentration implements Experiment {

  private static final int MOST_MARKS = 60;

  /** The L⁴ norm of a Gaussian of unit variance. */
  private static final double GAUSSIAN_L4 = Math.sqrt(Math.sqrt(3));

  private record Bar(int column, double probability) {}

  /** Spreads in pixels, and the inpainter's law at some of the columns. */
  private record Spread(double inpainted, double exact, List<Bar> bars) {}

  private record Mark(Start start, Bar bar, Mollifier gaussian) {}

  private final List<GuidedMethod> methods;
  private final List<Integer> sizes;
  private final Sweep<Start, Spread> sweep;
  private final ClaimSpec rootH;

  Concentration(ExperimentFile file, Parameters parameters, StripBackend backend) {
    methods = parameters.followed();
    sizes = parameters.sizes();
    rootH = file.claim("spread");
    List<Start> starts =
        methods.stream().flatMap(m -> sizes.stream().map(size -> new Start(m, size))).toList();
    sweep =
        Sweep.of("walk-spread", starts, Spread.class, (Start at) -> measure(at, backend))
            .withCost(Start::cost);
  }

  private static Spread measure(Start start, StripBackend backend) {
    Law law = start.inpaintedLaw(backend);
    double mean = law.mean().dx();
    double reach = 2 + 4 * Math.sqrt(law.columnVariance());
    int stride = 1 + (int) (2 * reach / MOST_MARKS);
    List<Bar> bars =
        law.byColumn().entrySet().stream()
            .map(entry -> new Bar(entry.getKey(), entry.getValue()))
            .filter(bar -> Math.abs(bar.column() - mean) <= reach && bar.column() % stride == 0)
            .toList();
    return new Spread(law.spread(), start.walk().law().spread(), bars);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Table spreads =
        GuidedMethod.table(sweep.points(), Start::method)
            .named("spread")
            .titled("The L⁴ spread of the walk from y = 1")
            .real("h", at -> 1.0 / at.height())
            .real("inpainted", at -> measurements.of(sweep, at).inpainted() / at.height())
            .real("exact", at -> measurements.of(sweep, at).exact() / at.height())
            .real("gaussian", at -> GAUSSIAN_L4 * gaussian(at).deviation() / at.height())
            .build();
    Table laws = laws(measurements);
    Figure spread =
        Figure.named("spread")
            .titled("The spread of the stopped walk falls like √h")
            .captioned("The L⁴ norm of HHS 2018, Lemma 1(ii), read from inpainted pixels.")
            .with(methods.stream().map(method -> spreadPlot(method, spreads)).toList());
    Figure narrowing =
        Figure.named("concentration")
            .titled("The stopped walk concentrates at the foot x̂ as h → 0")
            .captioned(
                methods.get(0).label()
                    + ", from y = 1. Marks are read from inpainted pixels (HHS 2018, Figure 18).")
            .columns(2)
            .with(shown().stream().map(start -> lawPlot(start, laws)).toList());
    return new Findings(
        List.of(spreads, laws),
        List.of(spread, narrowing),
        methods.stream().map(method -> judge(method, measurements)).toList());
  }

  private Claim judge(GuidedMethod method, Measurements measurements) {
    ClaimSpec spec = rootH.forCase(method.method().name() + "-" + Numbers.show(method.degrees()));
    if (sizes.size() < 2) {
      return spec.skipped("an order needs two levels");
    }
    int coarse = sizes.get(sizes.size() - 2);
    int fine = sizes.get(sizes.size() - 1);
    if (!Blur.isDeveloped(method.stencil(), coarse)) {
      return spec.skipped("at these levels the walk spreads little further than one step");
    }
    double growth =
        measurements.of(sweep, new Start(method, fine)).inpainted()
            / measurements.of(sweep, new Start(method, coarse)).inpainted();
    return spec.near(0.5, 1 - Math.log(growth) / Math.log((double) fine / coarse));
  }

  /** The first case at every other level, up to four of them. */
  private List<Start> shown() {
    return IntStream.iterate(0, index -> index < sizes.size(), index -> index + 2)
        .limit(4)
        .mapToObj(index -> new Start(methods.get(0), sizes.get(index)))
        .toList();
  }

  private static Mollifier gaussian(Start start) {
    return Mollifier.centred(start.method().stencil(), start.height());
  }

  private Table laws(Measurements measurements) {
    List<Mark> marks = new ArrayList<>();
    for (Start start : shown()) {
      Mollifier gaussian = gaussian(start);
      measurements.of(sweep, start).bars().forEach(b -> marks.add(new Mark(start, b, gaussian)));
    }
    return GuidedMethod.table(marks, mark -> mark.start().method())
        .named("concentration")
        .titled("The density of the column in which the walk stops")
        .integer("size", at -> at.start().height())
        .real("offset", at -> (at.bar().column() - at.gaussian().centre()) / at.start().height())
        .real("inpainted", at -> at.bar().probability() * at.start().height())
        .real(
            "gaussian",
            at -> at.gaussian().weight(at.bar().column(), at.bar().column()) * at.start().height())
        .build();
  }

  private static Plot spreadPlot(GuidedMethod method, Table spreads) {
    Selection rows = method.rowsOf(spreads);
    return Plot.of(method.label(), Axis.log("pixel size h"), Axis.log("L⁴ spread (image widths)"))
        .with(
            Series.line("Gaussian of eq. 75, ∝ √h", rows, "h", "gaussian"),
            Series.marks(method.method().label(), rows, "h", "inpainted")
                .coloured(method.method().colour()));
  }

  private static Plot lawPlot(Start start, Table laws) {
    Selection rows = laws.where("size", start.height());
    NamedMethod method = start.method().method();
    double widest =
        Arrays.stream(laws.all().numbers("offset")).map(Math::abs).reduce(1e-3, Math::max);
    return Plot.of(
            "h = 1/" + start.height(),
            Axis.linear("offset from the foot (image widths)").range(-widest, widest),
            Axis.linear("probability density"))
        .with(
            Series.line("Gaussian of eq. 75", rows, "offset", "gaussian"),
            Series.marks(method.label(), rows, "offset", "inpainted").coloured(method.colour()));
  }
}
