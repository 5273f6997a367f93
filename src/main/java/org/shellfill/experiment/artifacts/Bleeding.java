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
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** A foreground bleeds into the background that a new view uncovers (HMS, Figure 2). */
final class Bleeding implements Experiment {

  private static final Size SIZE = new Size(150, 120);
  private static final int PARALLAX = 12;

  /** Sky and grass have the same red, so any more of it comes from the figure. */
  private static final int BACKGROUND_RED = 0x40;

  private static final int FIGURE_RED = 0xF0;

  /** Between the legs, the hole has foreground on both sides. */
  private static final Shape FIGURE =
      Shape.disc(new Point(70, 22), 13)
          .or(Shape.stroke(new Point(70, 48), new Point(70, 64), 28))
          .or(Shape.stroke(new Point(64, 70), new Point(54, 125), 13))
          .or(Shape.stroke(new Point(76, 70), new Point(86, 125), 13));

  record NewView(boolean bystanders, Tuning tuning) implements Take {
    @Override
    public Damage damage() {
      Mask figure = Mask.of(SIZE, (x, y) -> FIGURE.coverage(x, y) > 0);
      Mask uncovered = Mask.of(SIZE, (x, y) -> figure.contains(x - PARALLAX, y)).without(figure);
      Image image =
          Paint.rgb(0x4090E0)
              .with(Shape.below(new Point(75, 56), Angle.degrees(8)), Paint.rgb(0x408030))
              .with(FIGURE, Paint.rgb(0xF05030))
              .inColour(SIZE);
      return new Damage(image, uncovered, bystanders ? figure : Mask.empty(SIZE));
    }

    @Override
    public Inpainter inpainter() {
      return tuning.guidefill();
    }
  }

  private record Reading(String label, Image filled, double bleeding) {}

  private final ExperimentFile file;
  private final Sweep<NewView, Snapshot> sweep;

  Bleeding(ExperimentFile file, Stage stage, Tuning tuning) {
    this.file = file;
    sweep =
        stage.sweep(
            "artifacts-bleeding", List.of(new NewView(false, tuning), new NewView(true, tuning)));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Damage damage = sweep.points().get(0).damage();
    List<Reading> readings = new ArrayList<>();
    for (NewView view : sweep.points()) {
      Image filled = measurements.of(sweep, view).toImage();
      String label = view.bystanders() ? "Figure as bystander" : "Every pixel read";
      readings.add(new Reading(label, filled, bleeding(filled, damage.hole())));
    }
    Table table =
        Table.from(readings)
            .named("bleeding")
            .text("fill", Reading::label)
            .real("foreground_share", Reading::bleeding)
            .build();
    Figure figure =
        Figure.named("bleeding")
            .titled("Bleeding of the foreground")
            .captioned(
                "A new view moves the figure and uncovers background. Guidefill fills that from the figure too, "
                    + "unless the figure's pixels are bystanders. Compare HMS, Figure 2.")
            .with(Pictures.damaged("New view", damage.image(), damage.hole()))
            .with(readings.stream().map(row -> Pictures.of(row.label(), row.filled())).toList());
    return new Findings(
        List.of(table),
        List.of(figure),
        List.of(
            file.claim("bleeding").atLeast(0.1, readings.get(0).bleeding()),
            file.claim("bystanders").near(0, readings.get(1).bleeding())));
  }

  /** The mean share of the figure's colour in the hole. */
  private static double bleeding(Image filled, Mask hole) {
    DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
    hole.forEachRun(
        (y, from, to) ->
            IntStream.range(from, to)
                .forEach(x -> excess.accept(Math.abs(filled.sample(x, y, 0) - BACKGROUND_RED))));
    return excess.getAverage() / (FIGURE_RED - BACKGROUND_RED);
  }
}
