package org.shellfill.experiment.implicit;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.implicit.Crossing.Reading;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** The kinking and blur of a straight edge whose direction is given. */
final class Edges implements Experiment {

  /** Off the lattice's axes and diagonals, along which nothing blurs. */
  private static final double BLUR_DEGREES = 25;

  private static final int KINK_DEPTH_IN_RADII = 8;

  private final ExperimentFile file;
  private final Parameters parameters;
  private final List<Crossing> byAngle;
  private final List<Crossing> byDepth;
  private final Sweep<Crossing, Reading> sweep;

  Edges(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    this.parameters = parameters;
    byAngle =
        parameters.angles().values().stream()
            .sorted()
            .distinct()
            .flatMap(degrees -> crossings(degrees, KINK_DEPTH_IN_RADII))
            .toList();
    byDepth =
        IntStream.iterate(4, radii -> radii <= parameters.deepest(), radii -> 2 * radii)
            .boxed()
            .flatMap(radii -> crossings(BLUR_DEGREES, radii))
            .toList();
    sweep =
        Sweep.of(
                "fully-implicit-crossing",
                Stream.concat(byAngle.stream(), byDepth.stream()).distinct().toList(),
                Reading.class,
                (Crossing crossing) -> crossing.read(stage.fill(crossing)))
            .withCost(crossing -> 3e4 * crossing.depth() * crossing.depth());
  }

  private Stream<Crossing> crossings(double degrees, int radii) {
    return GuidedFill.FORMS.stream().map(form -> crossing(form, degrees, radii));
  }

  private Crossing crossing(ImageMethod form, double degrees, int radii) {
    return new Crossing(parameters.guided(form, degrees), radii * parameters.radius());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<Crossing, Reading> read = crossing -> measurements.of(sweep, crossing);
    Table angles = table("edge-by-angle", byAngle, read);
    Table depths = table("edge-by-depth", byDepth, read);
    return new Findings(
        List.of(angles, depths),
        List.of(figure(angles, depths)),
        List.of(noKinking(read), blurGrowth(read)));
  }

  private Claim noKinking(Function<Crossing, Reading> read) {
    return file.claim("no-kinking")
        .near(0, worstKink(ImageMethod.IMPLICIT, read))
        .withNote(
            String.format(
                Locale.ROOT,
                "largest kink in degrees; direct Guidefill's is %.3g",
                worstKink(ImageMethod.GUIDEFILL, read)));
  }

  private double worstKink(ImageMethod form, Function<Crossing, Reading> read) {
    return byAngle.stream()
        .filter(crossing -> crossing.fill().method() == form)
        .mapToDouble(crossing -> Math.abs(kink(crossing, read)))
        .max()
        .orElseThrow();
  }

  private static double kink(Crossing crossing, Function<Crossing, Reading> read) {
    return read.apply(crossing).degrees() - crossing.fill().degrees();
  }

  private Claim blurGrowth(Function<Crossing, Reading> read) {
    return file.claim("blur-grows-linearly")
        .near(1, blurExponent(ImageMethod.IMPLICIT, read))
        .withNote(
            String.format(
                Locale.ROOT,
                "exponent of the depth; semi-implicit Guidefill's is %.2f",
                blurExponent(ImageMethod.SEMI_IMPLICIT_GUIDEFILL, read)));
  }

  private double blurExponent(ImageMethod form, Function<Crossing, Reading> read) {
    double deep = read.apply(crossing(form, BLUR_DEGREES, parameters.deepest())).blur();
    double half = read.apply(crossing(form, BLUR_DEGREES, parameters.deepest() / 2)).blur();
    return StrictMath.log(deep / half) / StrictMath.log(2);
  }

  private static Table table(String name, List<Crossing> rows, Function<Crossing, Reading> read) {
    return Table.from(rows)
        .named(name)
        .text("method", row -> row.fill().method().toString())
        .real("angle_deg", row -> row.fill().degrees())
        .integer("depth", Crossing::depth)
        .real("kink_deg", row -> kink(row, read))
        .real("blur_pixels", row -> read.apply(row).blur())
        .build();
  }

  private static Figure figure(Table angles, Table depths) {
    Axis blur = Axis.log("blur σ along the row (pixels)");
    return Figure.named("edge")
        .titled("A straight edge across a band, with its direction given")
        .captioned(
            "Measured next to the middle of the band. The implicit method never kinks, but its"
                + " blur grows as the depth, and that of the shells as its square root.")
        .columns(2)
        .with(
            Plot.of("Kinking", Axis.linear("guide θ (degrees)"), Axis.linear("kink (degrees)"))
                .with(GuidedFill.series(angles, "angle_deg", "kink_deg")),
            Plot.of("Blur at θ = 25°", Axis.log("depth of the band (pixels)"), blur)
                .with(GuidedFill.series(depths, "depth", "blur_pixels")));
  }
}
