package org.shellfill.experiment.kinking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.Ink;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.strip.StretchedDot;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** Pictures of the dot after inpainting, with the guide drawn over them (HHS 2018, Figure 28). */
final class DotPictures {

  private static final int WIDTH = 128;
  private static final int FILLED_ROWS = 56;
  private static final int KNOWN_ROWS = 8;
  private static final int DOT_COLUMN = WIDTH / 2;

  /** Wide enough that a shallow line does not wrap round into the picture. */
  private static final int STRIP_WIDTH = 4096;

  private record Scene(Curve curve, double guideDegrees) {

    Strip strip() {
      return StretchedDot.scene(curve.stencil(guideDegrees), STRIP_WIDTH, DOT_COLUMN);
    }
  }

  private record GuideEnd(double guideDegrees, double x, double y) {}

  private final List<Double> guides;
  private final int columns;
  private final Sweep<Scene, double[][]> sweep;

  DotPictures(List<Curve> curves, List<Double> guides, StripBackend backend) {
    this.guides = guides;
    columns = Math.min(curves.size(), 4);
    List<Scene> scenes =
        guides.stream()
            .flatMap(guide -> curves.stream().map(curve -> new Scene(curve, guide)))
            .filter(scene -> scene.curve().stencil(scene.guideDegrees()).driftsDownward())
            .toList();
    sweep =
        Sweep.of("dot-picture", scenes, double[][].class, (Scene scene) -> paint(scene, backend))
            .withCost(scene -> STRIP_WIDTH * FILLED_ROWS);
  }

  Sweep<?, ?> sweep() {
    return sweep;
  }

  /** The pixels in view, bottom row first. */
  private static double[][] paint(Scene scene, StripBackend backend) {
    Strip strip = scene.strip();
    List<double[]> rows = new ArrayList<>();
    IntStream.rangeClosed(1 - KNOWN_ROWS, 0).forEach(row -> rows.add(strip.knownRow(row)));
    rows.addAll(backend.fill(strip, IntStream.rangeClosed(1, FILLED_ROWS).toArray()));
    return rows.stream().map(row -> Arrays.copyOf(row, WIDTH)).toArray(double[][]::new);
  }

  Optional<Figure> figure(Measurements measurements) {
    if (sweep.points().isEmpty()) {
      return Optional.empty();
    }
    Table guideLines = guideLines();
    return Optional.of(
        Figure.named("stretched-dot")
            .titled("A dot stretched into a line")
            .captioned(
                "The dot lies in the grey band of known pixels, and everything above is inpainted"
                    + " (HHS 2018, Figure 28).")
            .columns(columns)
            .with(
                sweep.points().stream()
                    .map(scene -> picture(scene, measurements.of(sweep, scene), guideLines))
                    .toList()));
  }

  private static Picture picture(Scene scene, double[][] rows, Table guideLines) {
    String title =
        scene.curve().method().label() + ", θ = " + Numbers.show(scene.guideDegrees()) + "°";
    Ink ink = new Ink(scene.curve().method().colour());
    return Picture.of(
            title,
            WIDTH,
            rows.length,
            (x, y) -> {
              double value = rows[rows.length - 1 - y][x];
              return y < FILLED_ROWS ? ink.onInpainted(value) : ink.onKnown(value);
            })
        .with(
            Series.dashed("guide", guideLines.where("angle_deg", scene.guideDegrees()), "x", "y"));
  }

  /** Each guide from the dot to the edge of the picture, in the picture's coordinates. */
  private Table guideLines() {
    List<GuideEnd> ends = new ArrayList<>();
    for (double guide : guides) {
      Angle line = Angle.degrees(guide).asLine();
      double length = Math.min(FILLED_ROWS / line.sin(), (DOT_COLUMN - 1) / Math.abs(line.cos()));
      ends.add(new GuideEnd(guide, DOT_COLUMN, FILLED_ROWS));
      ends.add(
          new GuideEnd(guide, DOT_COLUMN + length * line.cos(), FILLED_ROWS - length * line.sin()));
    }
    return Table.from(ends)
        .named("picture-guides")
        .titled("The guides drawn over the pictures, in pixels from the top left")
        .real("angle_deg", GuideEnd::guideDegrees)
        .real("x", GuideEnd::x)
        .real("y", GuideEnd::y)
        .build();
  }
}
