package org.shellfill.experiment.artifacts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.stencil.Angle;

/** Without ghost pixels an isophote cannot follow a curved spline (HMS, Figure 6). */
final class BrokenCurve implements Experiment {

  private static final Size SIZE = new Size(120, 120);
  private static final Point CENTRE = Shape.centreOf(SIZE);
  private static final int WIDTH = 5;

  /** In the hole the arc turns from about 70° to 88°, where the lattice has no direction. */
  private static final double RADIUS = 260;

  private static final double SLOPE = 79;

  record Arc(boolean ghostPixels, Tuning tuning) implements Take {
    @Override
    public Damage damage() {
      Shape arc = Shape.disc(fromPivot(Angle.degrees(0), 0, 0), RADIUS).outline(WIDTH);
      return new Damage(
          Paint.rgb(0x003060).with(arc, Paint.rgb(0xFF3030)).inColour(SIZE),
          Shape.box(CENTRE, 104, 80).mask(SIZE));
    }

    @Override
    public Inpainter inpainter() {
      return tuning.guidefill().withSplines(List.of(alongArc())).withGhostPixels(ghostPixels);
    }
  }

  private record Reading(String label, Image filled, double gap) {}

  private final ExperimentFile file;
  private final Tuning tuning;
  private final Sweep<Arc, Snapshot> sweep;

  BrokenCurve(ExperimentFile file, Stage stage, Tuning tuning) {
    this.file = file;
    this.tuning = tuning;
    sweep = stage.sweep("artifacts-curve", List.of(new Arc(false, tuning), new Arc(true, tuning)));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Damage damage = sweep.points().get(0).damage();
    List<Reading> readings = new ArrayList<>();
    for (Arc arc : sweep.points()) {
      Image filled = measurements.of(sweep, arc).toImage();
      String label = arc.ghostPixels() ? "With ghost pixels" : "Without ghost pixels";
      readings.add(new Reading(label, filled, gap(damage.image(), filled)));
    }
    Table table =
        Table.from(readings)
            .named("curve")
            .text("fill", Reading::label)
            .real("gap", Reading::gap)
            .build();
    Figure figure =
        Figure.named("ghost-pixels")
            .titled("A curved isophote")
            .captioned("Guidefill follows one spline along the arc. Compare HMS, Figure 6.")
            .with(Pictures.damaged("Problem", damage.image(), damage.hole()))
            .with(
                readings.stream()
                    .map(row -> Pictures.outlined(row.label(), row.filled(), damage.hole()))
                    .toList());
    return new Findings(
        List.of(table),
        List.of(figure),
        List.of(
            tuning.ifAsPublished(
                file.claim("curve-breaks"), spec -> spec.atLeast(WIDTH, readings.get(0).gap())),
            tuning.ifSharp(
                file.claim("curve-connects"),
                spec -> spec.atMost(WIDTH / 2.0, readings.get(1).gap()))));
  }

  /** The spread, over the rows, of the curve's distance from the arc. It finds a break anywhere. */
  private static double gap(Image truth, Image filled) {
    DoubleSummaryStatistics strays =
        IntStream.range(0, SIZE.height())
            .mapToDouble(y -> Section.of(filled, y).centre() - Section.of(truth, y).centre())
            .summaryStatistics();
    return strays.getMax() - strays.getMin();
  }

  /** The usual Bézier curve for an arc, whose handles are 4/3·tan(turn/4) radii long. */
  private static Spline alongArc() {
    Angle start = Angle.degrees(SLOPE - 12);
    Angle end = Angle.degrees(SLOPE + 12);
    double handle = RADIUS * 4 / 3 * StrictMath.tan((end.radians() - start.radians()) / 4);
    return new Spline(
        List.of(
            fromPivot(start, RADIUS, 0),
            fromPivot(start, RADIUS, handle),
            fromPivot(end, RADIUS, -handle),
            fromPivot(end, RADIUS, 0)));
  }

  /** From the circle's centre, outwards to where the arc has this slope, and then along it. */
  private static Point fromPivot(Angle slope, double outwards, double along) {
    Angle middle = Angle.degrees(SLOPE);
    return new Point(
        CENTRE.x() - RADIUS * middle.sin() + outwards * slope.sin() + along * slope.cos(),
        CENTRE.y() - RADIUS * middle.cos() + outwards * slope.cos() - along * slope.sin());
  }
}
