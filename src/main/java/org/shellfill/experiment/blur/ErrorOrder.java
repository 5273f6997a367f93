package org.shellfill.experiment.blur;

import static org.shellfill.experiment.setup.Keys.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Precision;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;

/**
 * The order in h at which the error of HHS 2018, Conjecture 1 falls, which the paper leaves open.
 *
 * <p>An edge is σ ∝ √h wide, so a shift of it by a fixed number of pixels is an error of order 1/2.
 * The printed cells, the overshoot and the skew each make such a shift. Without any, the next term
 * of the Edgeworth series has order 1.
 */
final class ErrorOrder implements Experiment {

  /** Rows are taken at y = 1/4, where the band's two edges are still far apart. */
  private static final int DEPTHS_IN_SIZE = 4;

  private static final double NO_SHIFT = 1e-9;

  private record Errors(double printed, double centred) {}

  private enum Cells {
    PRINTED("as printed", 0.5),
    CENTRED("centred", 0);

    private final String label;
    private final double shift;

    Cells(String label, double shift) {
      this.label = label;
      this.shift = shift;
    }

    double error(Errors errors) {
      return this == PRINTED ? errors.printed() : errors.centred();
    }
  }

  private record Refinement(Pulse pulse, Cells cells, double error, double order, double line) {}

  private final List<GuidedMethod> methods;
  private final Sweep<Pulse, Errors> sweep;
  private final Precision precision;
  private final ExperimentFile file;

  ErrorOrder(ExperimentFile file, Parameters parameters, StripBackend backend) {
    this.file = file;
    precision = backend.description().precision();
    methods =
        parameters.orders().stream()
            .distinct()
            .map(one -> parameters.guided("orders", one.method(), one.angle()))
            .toList();
    List<Pulse> pulses = new ArrayList<>();
    for (GuidedMethod method : methods) {
      check("orders", () -> Footprint.required(method, 1));
      parameters.levels().wholes().stream()
          .sorted()
          .map(level -> 1 << level)
          .forEach(size -> pulses.add(new Pulse(method, size, size / 2, size / DEPTHS_IN_SIZE)));
    }
    sweep =
        Sweep.of("blur-error", pulses, Errors.class, (Pulse pulse) -> measure(pulse, backend))
            .withCost(pulse -> (double) pulse.size() * pulse.row());
  }

  private static Errors measure(Pulse pulse, StripBackend backend) {
    double[] row = pulse.inpainted(backend);
    return new Errors(
        Pulse.largestGap(row, pulse.asPrinted()), Pulse.largestGap(row, pulse.centred()));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Refinement> all = new ArrayList<>();
    List<Claim> claims = new ArrayList<>();
    for (Cells cells : Cells.values()) {
      for (GuidedMethod method : methods) {
        List<Refinement> steps = refine(method, cells, measurements);
        all.addAll(steps);
        claims.add(judge(steps));
      }
    }
    Table table =
        GuidedMethod.table(all, at -> at.pulse().method())
            .named("error-order")
            .titled("The conjecture's largest error at y = 1/4, and its order in h")
            .text("cells", at -> at.cells().label)
            .real("h", at -> 1.0 / at.pulse().size())
            .real("error", Refinement::error)
            .real("order", Refinement::order)
            .real("drawn_slope_line", Refinement::line)
            .build();
    Figure figure =
        Figure.named("error-order")
            .titled("How fast the error of Conjecture 1 falls (our own result)")
            .captioned(
                "The largest error across a jump at y = 1/4. Lines have the predicted order, and"
                    + " pass through the finest level.")
            .with(methods.stream().map(method -> plot(method, table)).toList());
    return new Findings(List.of(table), List.of(figure), claims);
  }

  private List<Refinement> refine(GuidedMethod method, Cells cells, Measurements measurements) {
    List<Pulse> pulses = sweep.points().stream().filter(at -> at.method().equals(method)).toList();
    ToDoubleFunction<Pulse> error = pulse -> cells.error(measurements.of(sweep, pulse));
    Pulse finest = pulses.get(pulses.size() - 1);
    double predicted = predictedOrder(method.stencil(), cells);
    List<Refinement> steps = new ArrayList<>();
    Pulse coarser = pulses.get(0);
    for (Pulse pulse : pulses) {
      double order =
          Math.log(error.applyAsDouble(coarser) / error.applyAsDouble(pulse))
              / Math.log((double) pulse.size() / coarser.size());
      double line =
          error.applyAsDouble(finest) * Math.pow((double) finest.size() / pulse.size(), predicted);
      steps.add(new Refinement(pulse, cells, error.applyAsDouble(pulse), order, line));
      coarser = pulse;
    }
    return steps;
  }

  /** The larger of the two shifts, in pixels, that the Gaussian leaves out. */
  private static double shift(Stencil stencil, Cells cells) {
    return Math.max(
        Math.abs(Blur.overshootShift(stencil) - cells.shift), Math.abs(Blur.skewShift(stencil)));
  }

  private static double predictedOrder(Stencil stencil, Cells cells) {
    if (Blur.isAbsent(stencil)) {
      return Double.NaN;
    }
    return shift(stencil, cells) < NO_SHIFT ? 1 : 0.5;
  }

  private Claim judge(List<Refinement> steps) {
    Refinement finest = steps.get(steps.size() - 1);
    GuidedMethod method = finest.pulse().method();
    ClaimSpec spec =
        file.claim(finest.cells() == Cells.PRINTED ? "order-as-printed" : "order-centred")
            .forCase(method.method().name() + "-" + Numbers.show(method.degrees()));
    if (steps.size() < 2) {
      return spec.skipped("an order needs two levels");
    }
    if (!isAsymptotic(steps.get(steps.size() - 2).pulse(), finest.cells())) {
      return spec.skipped("at these levels the stencil blurs too little, or the edges overlap");
    }
    if (finest.error() < finest.pulse().row() * precision.epsilon()) {
      return spec.skipped("the error is no larger than the back end's rounding may be");
    }
    return spec.near(predictedOrder(method.stencil(), finest.cells()), finest.order());
  }

  /** Whether the edges are apart, and the leading term is about ten times the next. */
  private static boolean isAsymptotic(Pulse pulse, Cells cells) {
    Stencil stencil = pulse.method().stencil();
    double deviation = Blur.deviation(stencil, pulse.row());
    double shift = shift(stencil, cells);
    return Blur.isDeveloped(stencil, pulse.row())
        && pulse.band() >= 6 * deviation
        && (shift < NO_SHIFT || shift * deviation >= 3 * (1 + Blur.coefficient(stencil)));
  }

  private static Plot plot(GuidedMethod method, Table table) {
    Plot plot = Plot.of(method.label(), Axis.log("pixel size h"), Axis.log("largest error (of 1)"));
    for (Cells cells : Cells.values()) {
      Selection rows = method.rowsOf(table).where("cells", cells.label);
      boolean half = predictedOrder(method.stencil(), cells) != 1;
      plot =
          plot.with(
              half
                  ? Series.line("order 1/2", rows, "h", "drawn_slope_line")
                  : Series.dashed("order 1", rows, "h", "drawn_slope_line"),
              Series.marks(cells.label, rows, "h", "error")
                  .coloured(cells == Cells.PRINTED ? Colour.GREY : Colour.BLACK));
    }
    return plot;
  }
}
