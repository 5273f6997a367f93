package org.shellfill.experiment.blur;

import static org.shellfill.experiment.setup.Keys.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.NamedMethod;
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
import org.shellfill.strip.StripBackend;

/** Inpainted rows against HHS 2018, Conjecture 1 (Figures 24 and 26). */
final class Slices implements Experiment {

  private static final double GREY_LEVELS = 255;
  private static final int MARKS = 100;

  private static final List<Pulse> FIGURE_24 = standard(MethodName.GUIDEFILL, 0, 200, 20, 200);
  private static final List<Pulse> FIGURE_26 =
      standard(MethodName.SEMI_IMPLICIT_GUIDEFILL, 10, 1000, 176, 353, 529);
  private static final List<Pulse> STEEP = standard(MethodName.GUIDEFILL, 73, 200, 20);

  private record Pixel(int column, double inpainted, double printed, double centred) {}

  /**
   * Largest differences along a row, in grey levels: from the inpainted row, and between models.
   */
  private record Gaps(
      double printed, double centred, double walk, double printedToCentred, double walkToCentred) {}

  private record Comparison(List<Pixel> shown, Gaps gaps) {}

  private record Mark(Pulse pulse, Pixel pixel) {}

  private final ExperimentFile file;
  private final Sweep<Pulse, Comparison> sweep;

  Slices(ExperimentFile file, Parameters parameters, StripBackend backend) {
    this.file = file;
    List<Pulse> pulses = new ArrayList<>();
    for (Parameters.Slice slice : parameters.slices()) {
      GuidedMethod method = parameters.guided("slices", slice.method(), slice.angle());
      for (int row : Parameters.rows(slice.depths(), slice.size())) {
        check("slices", () -> Footprint.required(method, row));
        pulses.add(pulse(method, slice.size(), row));
      }
    }
    sweep =
        Sweep.of(
                "blur-slice",
                pulses.stream().distinct().toList(),
                Comparison.class,
                (Pulse pulse) -> compare(pulse, backend))
            .withCost(pulse -> 100.0 * pulse.size() * pulse.row());
  }

  private static Pulse pulse(GuidedMethod method, int size, int row) {
    return new Pulse(method, size, size / 5, row);
  }

  private static List<Pulse> standard(MethodName name, double degrees, int size, int... rows) {
    GuidedMethod method = new GuidedMethod(NamedMethod.of(name), 3, 100, degrees);
    return Arrays.stream(rows).mapToObj(row -> pulse(method, size, row)).toList();
  }

  private static Comparison compare(Pulse pulse, StripBackend backend) {
    double[] inpainted = pulse.inpainted(backend);
    double[] printed = pulse.asPrinted();
    double[] centred = pulse.centred();
    double[] walked = pulse.walked();
    int stride = Math.max(1, pulse.size() / MARKS);
    return new Comparison(
        IntStream.iterate(0, x -> x < pulse.size(), x -> x + stride)
            .mapToObj(x -> new Pixel(x, inpainted[x], printed[x], centred[x]))
            .toList(),
        new Gaps(
            greyLevels(inpainted, printed),
            greyLevels(inpainted, centred),
            greyLevels(inpainted, walked),
            greyLevels(printed, centred),
            greyLevels(walked, centred)));
  }

  private static double greyLevels(double[] one, double[] other) {
    return GREY_LEVELS * Pulse.largestGap(one, other);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<Pulse, Gaps> gaps = pulse -> measurements.of(sweep, pulse).gaps();
    List<Mark> marks = new ArrayList<>();
    for (Pulse pulse : sweep.points()) {
      measurements.of(sweep, pulse).shown().forEach(pixel -> marks.add(new Mark(pulse, pixel)));
    }
    Table slices =
        byPulse(marks, Mark::pulse)
            .named("slices")
            .titled("Inpainted rows and their predictions")
            .real("x", at -> (double) at.pixel().column() / at.pulse().size())
            .real("inpainted", at -> at.pixel().inpainted())
            .real("printed", at -> at.pixel().printed())
            .real("centred", at -> at.pixel().centred())
            .real(
                "printed_error",
                at -> GREY_LEVELS * (at.pixel().inpainted() - at.pixel().printed()))
            .real(
                "centred_error",
                at -> GREY_LEVELS * (at.pixel().inpainted() - at.pixel().centred()))
            .build();
    Table errors =
        byPulse(sweep.points(), pulse -> pulse)
            .named("largest-errors")
            .titled("The largest error of each prediction, in grey levels of 255")
            .displayed()
            .real("printed", pulse -> gaps.apply(pulse).printed())
            .real("centred", pulse -> gaps.apply(pulse).centred())
            .real("walk", pulse -> gaps.apply(pulse).walk())
            .build();
    return new Findings(List.of(slices, errors), figures(slices), claims(gaps));
  }

  private List<Claim> claims(Function<Pulse, Gaps> gaps) {
    Ledger ledger = new Ledger(sweep.points(), gaps);
    return List.of(
        ledger.judge(
            file.claim("figure-24-as-printed"), FIGURE_24, Gaps::printed, Gaps::printedToCentred),
        ledger.judge(file.claim("figure-24-centred"), FIGURE_24, Gaps::centred, none -> 0),
        ledger.judge(file.claim("figure-26"), FIGURE_26, Gaps::centred, none -> 0),
        ledger.judge(file.claim("overshoot"), STEEP, Gaps::centred, Gaps::walkToCentred),
        ledger.judge(file.claim("exact-law"), sweep.points(), Gaps::walk, none -> 0));
  }

  private record Ledger(List<Pulse> measured, Function<Pulse, Gaps> gaps) {
    /** Claims no error on these rows; {@code instead} counts only where the paper is off. */
    Claim judge(
        ClaimSpec spec,
        List<Pulse> rows,
        ToDoubleFunction<Gaps> error,
        ToDoubleFunction<Gaps> instead) {
      if (!measured.containsAll(rows)) {
        return spec.skipped("it is about the standard slices, with r = 3 and μ = 100");
      }
      return spec.expecting(rows.stream().map(gaps).mapToDouble(instead).reduce(0, Math::max))
          .near(0, rows.stream().map(gaps).mapToDouble(error).reduce(0, Math::max))
          .withNote("largest error in grey levels of 255");
    }
  }

  private static <R> Table.Builder<R> byPulse(List<R> rows, Function<R, Pulse> pulse) {
    return GuidedMethod.table(rows, row -> pulse.apply(row).method())
        .integer("size", row -> pulse.apply(row).size())
        .real("y", row -> pulse.apply(row).depth());
  }

  private List<Figure> figures(Table slices) {
    return List.of(
        Figure.named("slices")
            .titled("Inpainted rows against the Gaussian prediction")
            .captioned(
                "A white band, a fifth of the image wide, after inpainting up to depth y (HHS 2018,"
                    + " Figures 24 and 26).")
            .with(sweep.points().stream().map(pulse -> slicePlot(pulse, slices)).toList()),
        Figure.named("slice-errors")
            .titled("Inpainted rows less the Gaussian prediction")
            .captioned(
                "Centring the cells removes half a pixel of shift. What remains is the walk's"
                    + " overshoot and skew.")
            .with(sweep.points().stream().map(pulse -> errorPlot(pulse, slices)).toList()));
  }

  private static Plot slicePlot(Pulse pulse, Table slices) {
    Selection rows = rowsOf(pulse, slices);
    NamedMethod method = pulse.method().method();
    return plot(pulse, Axis.linear("colour (0 to 1)").range(0, 1))
        .with(
            Series.marks(method.label(), rows, "x", "inpainted").coloured(method.colour()),
            Series.dashed("eq. 74 as printed", rows, "x", "printed").coloured(Colour.GREY),
            Series.line("eq. 74 centred", rows, "x", "centred"));
  }

  private static Plot errorPlot(Pulse pulse, Table slices) {
    Selection rows = rowsOf(pulse, slices);
    return plot(pulse, Axis.linear("error (grey levels of 255)"))
        .with(
            Series.dashed("as printed", rows, "x", "printed_error").coloured(Colour.GREY),
            Series.line("centred", rows, "x", "centred_error"));
  }

  private static Plot plot(Pulse pulse, Axis quantity) {
    String depth = Numbers.show(Math.rint(1000 * pulse.depth()) / 1000);
    return Plot.of(
        "θ = %s°, h = 1/%s, y = %s"
            .formatted(Numbers.show(pulse.method().degrees()), pulse.size(), depth),
        Axis.linear("x (image widths)").range(0, 1),
        quantity);
  }

  private static Selection rowsOf(Pulse pulse, Table table) {
    return pulse.method().rowsOf(table).where("size", pulse.size()).where("y", pulse.depth());
  }
}
