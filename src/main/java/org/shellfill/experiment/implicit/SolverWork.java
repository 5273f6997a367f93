package org.shellfill.experiment.implicit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Progress;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** The solver's work against the size of a round hole. It is counted, and not timed. */
final class SolverWork implements Experiment {

  private static final String FOUND = "found";
  private static final String GIVEN = "given";
  private static final Angle STRIPE = Angle.degrees(20);

  /** Half way from linear work to the 3/2 of nested dissection. */
  private static final double MOST_EXPONENT = 1.25;

  /** A round hole over a stripe and an arc, which grow with it. */
  private record Hole(String guide, int diameter) {

    Damage damage() {
      Size size = new Size(diameter + 32, diameter + 32);
      Point middle = Shape.centreOf(size);
      Paint scene =
          Paint.grey(40)
              .with(Shape.disc(new Point(0, 0), 0.55 * size.width()), Paint.grey(130))
              .with(Shape.stripe(middle, STRIPE, diameter / 5.0), Paint.grey(220));
      return new Damage(scene.inGrey(size), Shape.disc(middle, diameter / 2.0).mask(size));
    }
  }

  private record Count(int pixels, int iterations, long work, int warnings) {}

  private final ExperimentFile file;
  private final FullyImplicit method;
  private final List<Integer> diameters;
  private final Sweep<Hole, Count> sweep;

  SolverWork(ExperimentFile file, FullyImplicit method, Parameters parameters) {
    this.file = file;
    this.method = method;
    diameters = parameters.diameters().wholes().stream().sorted().distinct().toList();
    List<Hole> holes =
        Stream.of(FOUND, GIVEN)
            .flatMap(guide -> diameters.stream().map(diameter -> new Hole(guide, diameter)))
            .toList();
    sweep =
        Sweep.of("fully-implicit-work", holes, Count.class, this::count)
            .withCost(
                hole -> (hole.guide().equals(FOUND) ? 7e3 : 1e3) * Math.pow(hole.diameter(), 2));
  }

  private Count count(Hole hole, Progress progress) {
    FullyImplicit.Counted counted =
        (hole.guide().equals(FOUND) ? method : method.withConstantGuide(STRIPE, 50))
            .inpaintAndCount(hole.damage(), new Execution(1, progress::reached));
    return new Count(
        counted.inpainted().filledPixels(),
        counted.iterations(),
        counted.work(),
        counted.inpainted().warnings().size());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<Hole, Count> count = hole -> measurements.of(sweep, hole);
    Table table =
        Table.from(sweep.points())
            .named("work")
            .text("guide", Hole::guide)
            .integer("diameter", Hole::diameter)
            .integer("pixels", hole -> count.apply(hole).pixels())
            .integer("iterations", hole -> count.apply(hole).iterations())
            .integer("multiply_adds", hole -> count.apply(hole).work())
            .real(
                "multiply_adds_per_pixel",
                hole -> (double) count.apply(hole).work() / count.apply(hole).pixels())
            .build();
    int warned = sweep.points().stream().map(count).mapToInt(Count::warnings).sum();
    return new Findings(
        List.of(table),
        List.of(figure(table)),
        List.of(
            file.claim("converges").near(0, warned).withNote("fills with a solve cut short"),
            growth(FOUND, count),
            growth(GIVEN, count)));
  }

  private Claim growth(String guide, Function<Hole, Count> count) {
    ClaimSpec spec = file.claim("work-nearly-linear").forCase(guide + "-guide");
    if (diameters.get(diameters.size() - 1) < 4 * diameters.get(0)) {
      return spec.skipped("an exponent needs diameters that span a factor of 4");
    }
    SimpleRegression fit = new SimpleRegression();
    for (int diameter : diameters) {
      Count counted = count.apply(new Hole(guide, diameter));
      fit.addData(StrictMath.log(counted.pixels()), StrictMath.log((double) counted.work()));
    }
    return spec.atMost(MOST_EXPONENT, fit.getSlope()).withNote("exponent of the hole's pixels");
  }

  private static Figure figure(Table table) {
    return Figure.named("work")
        .titled("The solver's work on a round hole")
        .captioned(
            "One grey channel. Work in proportion to the hole would be a level line; that of"
                + " sweeps alone would rise tenfold with each tenfold hole.")
        .columns(2)
        .with(
            plot(table, "Work", "multiply_adds_per_pixel", Axis.log("multiply-adds a pixel")),
            plot(table, "Longest solve", "iterations", Axis.linear("iterations")));
  }

  private static Plot plot(Table table, String title, String column, Axis axis) {
    return Plot.of(title, Axis.log("pixels in the hole"), axis)
        .with(
            Series.joinedMarks(
                    "Guide found, all rounds", table.where("guide", FOUND), "pixels", column)
                .coloured(ImageMethod.IMPLICIT.colour()),
            Series.joinedMarks(
                    "Guide given at 20°, μ = 50", table.where("guide", GIVEN), "pixels", column)
                .coloured(Colour.GREY));
  }
}
