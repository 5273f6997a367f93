package org.shellfill.experiment.artifacts;

import static org.shellfill.experiment.setup.MethodName.COHERENCE_TRANSPORT;
import static org.shellfill.experiment.setup.MethodName.GUIDEFILL;
import static org.shellfill.experiment.setup.MethodName.TELEA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Mask;

/** Kinking and blur of a straight line (HHS 2018, Figure 6; HMS, Figure 5). */
final class BrokenLines implements Experiment {

  private static final List<MethodName> METHODS = List.of(TELEA, COHERENCE_TRANSPORT, GUIDEFILL);

  /** Who connects in the papers' figures. Telea's method follows the normal, which is 90°. */
  private static final Map<Double, List<MethodName>> CONNECT =
      Map.of(
          63.0, List.of(COHERENCE_TRANSPORT, GUIDEFILL), 73.0, List.of(GUIDEFILL), 90.0, METHODS);

  private static final int COLUMNS_SHOWN = 44;

  private record Sample(LineReading reading, int x, double red, double truth) {}

  private final ExperimentFile file;
  private final Tuning tuning;
  private final List<Double> angles;
  private final Sweep<LineTake, Snapshot> sweep;

  BrokenLines(ExperimentFile file, Stage stage, Tuning tuning, List<Double> angles) {
    this.file = file;
    this.tuning = tuning;
    this.angles = angles;
    sweep =
        stage.sweep(
            "artifacts-lines",
            angles.stream()
                .flatMap(angle -> METHODS.stream().map(m -> new LineTake(m, angle, tuning)))
                .toList());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<LineReading> readings =
        sweep.points().stream()
            .map(
                take ->
                    new LineReading(
                        take, measurements.of(sweep, take).toImage(), take.damage().image()))
            .toList();
    Table sections = sections(readings);
    return new Findings(
        List.of(summary(readings), sections),
        List.of(plots(sections), pictures(readings)),
        claims(readings));
  }

  private List<Claim> claims(List<LineReading> readings) {
    List<Claim> claims = new ArrayList<>();
    for (double angle : angles) {
      List<MethodName> expected = CONNECT.get(angle);
      List<MethodName> found =
          readings.stream()
              .filter(reading -> reading.take().angle() == angle && reading.connects())
              .map(reading -> reading.take().method())
              .toList();
      ClaimSpec spec = file.claim("lines-connect").forCase(Numbers.show(angle));
      claims.add(
          expected == null
              ? spec.skipped("the papers show 63, 73 and 90 degrees")
              : tuning.ifAsPublished(
                  spec, it -> it.holds(names(expected), names(found), found.equals(expected))));
    }
    claims.add(file.claim("lines-gap").atMost(0, worst(readings, LineReading::gapMiss)));
    claims.add(file.claim("lines-blur").atMost(0, worst(readings, LineReading::blurMiss)));
    return claims;
  }

  private static double worst(List<LineReading> readings, ToDoubleFunction<LineReading> miss) {
    return readings.stream().filter(LineReading::hasStencil).mapToDouble(miss).max().orElseThrow();
  }

  private static String names(List<MethodName> methods) {
    return methods.isEmpty()
        ? "none"
        : methods.stream().map(MethodName::toString).collect(Collectors.joining(", "));
  }

  private static Table summary(List<LineReading> readings) {
    return Table.from(readings)
        .named("lines")
        .titled("Where the halves of a broken line meet, in pixels")
        .displayed()
        .groupedBy(1)
        .real(Column.named("angle_deg").headed("θ (°)"), row -> row.take().angle())
        .text("method", row -> row.take().method().toString())
        .text("connects", row -> row.connects() ? "yes" : "no")
        .real(Column.named("gap").headed("measured").under("Gap").fixed(2), LineReading::gap)
        .real(
            Column.named("predicted_gap").headed("predicted").under("Gap").fixed(2),
            LineReading::predictedGap)
        .real(Column.named("blur").headed("measured").under("Blur σ").fixed(2), LineReading::blur)
        .real(
            Column.named("predicted_blur").headed("predicted").under("Blur σ").fixed(2),
            LineReading::predictedBlur)
        .build();
  }

  private static Table sections(List<LineReading> readings) {
    List<Sample> samples = new ArrayList<>();
    for (LineReading reading : readings) {
      // Midway between the line's course and the normal from where it enters.
      double entry = Section.of(reading.truth(), LineTake.FIRST_ROW).centre();
      int first = (int) (entry + LineTake.SIZE.width() / 2.0 - COLUMNS_SHOWN) / 2;
      List<Double> red = reading.section().values();
      List<Double> truth = Section.of(reading.truth(), reading.take().upperRow()).values();
      for (int x = first; x < first + COLUMNS_SHOWN; x++) {
        samples.add(new Sample(reading, x, red.get(x), truth.get(x)));
      }
    }
    return Table.from(samples)
        .named("line-sections")
        .real("angle_deg", sample -> sample.reading().take().angle())
        .text("method", sample -> sample.reading().take().method().toString())
        .integer("x", Sample::x)
        .real("red", Sample::red)
        .real("true_red", Sample::truth)
        .build();
  }

  private Figure plots(Table sections) {
    return Figure.named("line-sections")
        .titled("A broken line, just above the middle of the hole")
        .captioned(
            "Coherence transport keeps a line sharp, but off the lattice's directions it puts it in the wrong place. "
                + "Guidefill puts it in the right place and blurs it. Compare HHS 2018, Figure 6(i, j).")
        .with(angles.stream().map(angle -> plot(sections, angle)).toList());
  }

  private static Plot plot(Table sections, double angle) {
    Function<MethodName, Selection> rows =
        method -> sections.where("angle_deg", angle).where("method", method.toString());
    return Plot.of(
            "θ = " + Numbers.show(angle) + "°",
            Axis.linear("column (pixels)"),
            Axis.linear("red channel"))
        .with(Series.dashed("Unbroken line", rows.apply(TELEA), "x", "true_red"))
        .with(
            METHODS.stream()
                .map(
                    m ->
                        Series.joinedMarks(m.label(), rows.apply(m), "x", "red")
                            .coloured(m.colour()))
                .toList());
  }

  private static Figure pictures(List<LineReading> readings) {
    List<Picture> panels = new ArrayList<>();
    for (LineReading reading : readings) {
      LineTake take = reading.take();
      Mask hole = take.damage().hole();
      if (take.method() == METHODS.get(0)) {
        panels.add(Pictures.damaged(Numbers.show(take.angle()) + "°", reading.truth(), hole));
      }
      panels.add(Pictures.outlined(take.method().label(), reading.filled(), hole));
    }
    return Figure.named("broken-lines")
        .titled("Connecting a broken line")
        .captioned("The hole is yellow. Compare HHS 2018, Figure 6(a–h), and HMS, Figure 5.")
        .columns(METHODS.size() + 1)
        .with(panels);
  }
}
