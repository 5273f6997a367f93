package org.shellfill.experiment.straightedge;

import static org.shellfill.experiment.straightedge.Frame.WIDE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;
import org.shellfill.theory.RectangleLimit;

/** Where a broken edge goes (BM 2007, Figures 4, 5 and 8). */
final class Edges implements Experiment {

  private static final int COLUMN_STEP = 10;

  private record Course(EdgeReading reading, int x) {
    /** The edge's height in this column, from the number of light pixels in it. */
    double height(Mask light) {
      int rows = WIDE.size().height();
      return IntStream.range(0, rows).filter(y -> light.contains(x, y)).count() - rows / 2.0;
    }
  }

  private final ExperimentFile file;
  private final Parameters parameters;
  private final Sweep<EdgeTake, Snapshot> sweep;

  Edges(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    this.parameters = parameters;
    sweep = stage.sweep("straight-edge", EdgeTake.panels(parameters));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<EdgeReading> readings = new ArrayList<>();
    Map<String, RectangleLimit> limits = new LinkedHashMap<>();
    for (EdgeTake take : sweep.points()) {
      readings.add(EdgeReading.of(take, measurements.of(sweep, take).toImage()));
      limits.put(take.panel(), take.filler().limit(WIDE));
    }
    Skeletons skeletons = Skeletons.of("edge-skeletons", WIDE, limits);
    Table courses = courses(readings);
    return new Findings(
        List.of(summary(readings), courses, skeletons.table()),
        List.of(plots(courses), pictures(readings, skeletons)),
        claims(readings));
  }

  private List<Claim> claims(List<EdgeReading> readings) {
    Map<String, EdgeReading> panels =
        readings.stream().collect(Collectors.toMap(row -> row.take().panel(), row -> row));
    Function<String, EdgeReading> panel = name -> Objects.requireNonNull(panels.get(name));
    String closed =
        readings.stream()
            .filter(EdgeReading::closed)
            .map(row -> row.take().panel())
            .collect(Collectors.joining(", "));
    double radius = parameters.radius();
    double worst =
        readings.stream()
            .filter(row -> row.take().filler() instanceof Filler.Guided)
            .mapToDouble(EdgeReading::fromLimit)
            .max()
            .orElseThrow();
    double blurRatio = panel.apply("8c").blur() / panel.apply("8f").blur();
    return List.of(
        file.claim("normal-exact").near(0, panel.apply("5b").fromLimit()),
        file.claim("normal").near(0, panel.apply("5a").fromLimit() / radius),
        file.claim("limit").near(0, worst / radius),
        file.claim("level-guide").near(0, panel.apply("8e").fromNormalLimit() / radius),
        parameters.ifAsPublished(
            file.claim("closed"),
            spec ->
                spec.holds("8a, 8c", closed.isEmpty() ? "none" : closed, closed.equals("8a, 8c"))),
        parameters.ifAsPublished(file.claim("diffusion"), spec -> spec.atMost(0.5, blurRatio)));
  }

  private static Table summary(List<EdgeReading> readings) {
    return Table.from(readings)
        .named("edges")
        .titled("Mean distances and widths of the filled edge, in pixels")
        .displayed()
        .text("panel", row -> row.take().title())
        .text("closed", row -> row.closed() ? "yes" : "no")
        .real(
            Column.named("from_unbroken").headed("from unbroken edge").fixed(2),
            EdgeReading::fromDrawn)
        .real(Column.named("from_limit").headed("from limit").fixed(2), EdgeReading::fromLimit)
        .real(Column.named("blur").fixed(2), EdgeReading::blur)
        .build();
  }

  private static Table courses(List<EdgeReading> readings) {
    List<Course> courses = new ArrayList<>();
    for (EdgeReading reading : readings) {
      for (int x = COLUMN_STEP / 2; x < WIDE.size().width(); x += COLUMN_STEP) {
        courses.add(new Course(reading, x));
      }
    }
    return Table.from(courses)
        .named("courses")
        .text("panel", course -> course.reading().take().panel())
        .real("x", course -> WIDE.offset(course.x(), 0).dx())
        .real("measured", course -> course.height(course.reading().found()))
        .real("limit", course -> course.height(course.reading().predicted()))
        .real("unbroken", course -> course.height(course.reading().drawn()))
        .build();
  }

  private Figure plots(Table courses) {
    return Figure.named("courses")
        .titled("The course of a broken edge")
        .captioned(
            "The edge rises at α and the guide at β. The hole spans |x| < 114. The limit carries colour along "
                + "the stencil's centre of mass until it meets a shock. Panels are named after the figures of BM 2007.")
        .columns(4)
        .with(sweep.points().stream().map(take -> plot(take, courses)).toList());
  }

  private static Plot plot(EdgeTake take, Table courses) {
    Selection rows = courses.where("panel", take.panel());
    MethodName method =
        take.filler() instanceof Filler.Guided ? MethodName.COHERENCE_TRANSPORT : MethodName.TELEA;
    return Plot.of(take.title(), Axis.linear("x (pixels)"), Axis.linear("height (pixels)"))
        .with(
            Series.dashed("Unbroken edge", rows, "x", "unbroken").coloured(Colour.GREY),
            Series.line("Limit", rows, "x", "limit"),
            Series.marks(method.label(), rows, "x", "measured").coloured(method.colour()));
  }

  private static Figure pictures(List<EdgeReading> readings, Skeletons skeletons) {
    Damage problem = readings.get(0).take().damage();
    List<Picture> panels = new ArrayList<>();
    panels.add(Pictures.damaged("4a: the problem", problem.image(), problem.hole()));
    for (EdgeReading reading : readings) {
      Picture picture = Pictures.outlined(reading.take().title(), reading.filled(), problem.hole());
      panels.add(skeletons.over(picture, reading.take().panel()));
    }
    return Figure.named("broken-edges")
        .titled("A broken edge and the skeleton")
        .captioned(
            "An edge crosses the transparent part of the skeleton, and runs along the rest as a shock. "
                + "Compare BM 2007, Figures 4, 5 and 8.")
        .with(panels);
  }
}
