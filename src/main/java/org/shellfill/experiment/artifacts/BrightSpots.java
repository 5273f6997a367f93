package org.shellfill.experiment.artifacts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.MethodName;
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
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** Telea's gradient term leaves the range of the data (HHS 2018, Figure 7). */
final class BrightSpots implements Experiment {

  private static final Size SIZE = new Size(120, 100);
  private static final Point CENTRE = Shape.centreOf(SIZE);
  private static final Angle SLOPE = Angle.degrees(63);
  private static final int HOLE_HEIGHT = 60;
  private static final int TOP_ROW = (SIZE.height() - HOLE_HEIGHT) / 2;
  private static final int PAPERS_ROW = SIZE.height() / 2 - 10;

  enum Variant {
    TELEA("Telea", MethodName.TELEA.colour()),
    TELEA_WITHOUT_GRADIENT("Telea without gradient", Colour.ORANGE),
    COHERENCE_TRANSPORT("Coherence transport", MethodName.COHERENCE_TRANSPORT.colour());

    final String label;
    final Colour colour;

    Variant(String label, Colour colour) {
      this.label = label;
      this.colour = colour;
    }
  }

  /** Dark blue meets dark red, so that no overshoot is lost to clamping. */
  record Edge(Variant variant, Tuning tuning) implements Take {
    @Override
    public Damage damage() {
      return new Damage(
          Paint.rgb(0x202080).with(Shape.below(CENTRE, SLOPE), Paint.rgb(0x802020)).inColour(SIZE),
          Shape.box(CENTRE, 100, HOLE_HEIGHT).mask(SIZE));
    }

    @Override
    public Inpainter inpainter() {
      return variant == Variant.COHERENCE_TRANSPORT
          ? tuning.coherenceTransport(SLOPE)
          : tuning.telea().withGradient(variant == Variant.TELEA);
    }
  }

  private record Reading(Variant variant, Image filled, double overshoot) {}

  private record Sample(Variant variant, int y, int x, double red) {}

  private final ExperimentFile file;
  private final Sweep<Edge, Snapshot> sweep;

  BrightSpots(ExperimentFile file, Stage stage, Tuning tuning) {
    this.file = file;
    sweep =
        stage.sweep(
            "artifacts-spots",
            Stream.of(Variant.values()).map(variant -> new Edge(variant, tuning)).toList());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Damage damage = sweep.points().get(0).damage();
    List<Reading> readings = new ArrayList<>();
    for (Edge edge : sweep.points()) {
      Image filled = measurements.of(sweep, edge).toImage();
      readings.add(new Reading(edge.variant(), filled, overshoot(damage.image(), filled)));
    }
    Table summary =
        Table.from(readings)
            .named("overshoot")
            .text("method", row -> row.variant().label)
            .real("grey_levels", Reading::overshoot)
            .build();
    Table sections = sections(readings);
    double ofAverages = Math.max(readings.get(1).overshoot(), readings.get(2).overshoot());
    return new Findings(
        List.of(summary, sections),
        List.of(figure(damage, readings, sections)),
        List.of(
            file.claim("spots-overshoot").atLeast(1, readings.get(0).overshoot()),
            file.claim("spots-stable").atMost(0, ofAverages)));
  }

  /** How far any channel leaves the range that it has in the scene. */
  private static double overshoot(Image scene, Image filled) {
    double overshoot = 0;
    for (int channel = 0; channel < scene.channels().count(); channel++) {
      DoubleSummaryStatistics known = range(scene, channel);
      DoubleSummaryStatistics found = range(filled, channel);
      overshoot = Math.max(overshoot, found.getMax() - known.getMax());
      overshoot = Math.max(overshoot, known.getMin() - found.getMin());
    }
    return overshoot;
  }

  private static DoubleSummaryStatistics range(Image image, int channel) {
    return IntStream.range(0, SIZE.pixels())
        .mapToDouble(pixel -> image.sample(pixel % SIZE.width(), pixel / SIZE.width(), channel))
        .summaryStatistics();
  }

  private static Table sections(List<Reading> readings) {
    List<Sample> samples = new ArrayList<>();
    for (Reading reading : readings) {
      for (int y : List.of(TOP_ROW, PAPERS_ROW)) {
        for (int x = SIZE.width() / 2; x < SIZE.width() * 3 / 4; x++) {
          samples.add(new Sample(reading.variant(), y, x, reading.filled().sample(x, y, 0)));
        }
      }
    }
    return Table.from(samples)
        .named("spot-sections")
        .text("method", sample -> sample.variant().label)
        .integer("y", Sample::y)
        .integer("x", Sample::x)
        .real("red", Sample::red)
        .build();
  }

  private static Figure figure(Damage damage, List<Reading> readings, Table sections) {
    return Figure.named("bright-spots")
        .titled("Bright spots")
        .captioned(
            "Red is 32 on the left and 128 on the right. Only the gradient term leaves that range. Our Telea limits "
                + "its slopes, so the spots stay at the boundary; in HHS 2018, Figure 7, they reach the middle.")
        .with(Pictures.damaged("Problem", damage.image(), damage.hole()))
        .with(
            readings.stream()
                .map(row -> Pictures.outlined(row.variant().label, row.filled(), damage.hole()))
                .toList())
        .with(
            plot("The hole's top row", sections.where("y", TOP_ROW)),
            plot("Ten rows above the middle", sections.where("y", PAPERS_ROW)));
  }

  private static Plot plot(String title, Selection row) {
    return Plot.of(title, Axis.linear("column (pixels)"), Axis.linear("red (grey levels)"))
        .with(
            Stream.of(Variant.values())
                .map(
                    it ->
                        Series.joinedMarks(it.label, row.where("method", it.label), "x", "red")
                            .coloured(it.colour))
                .toList());
  }
}
