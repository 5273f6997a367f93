package org.shellfill.experiment.implicit;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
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
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;

/** What happens where the two sides of a hole disagree. Shells meet there in a shock. */
final class Shocks implements Experiment {

  private static final int DEPTH = 64;
  private static final double GUIDE_DEGREES = 60;

  /** A level band with 0 above it and 1 below. */
  private record Clash(GuidedFill fill) implements Take {

    @Override
    public Damage damage() {
      int rim = fill.radius();
      Size size = new Size(6 * DEPTH, DEPTH + 2 * rim);
      return new Damage(
          Image.of(size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> y < rim ? 0 : 1),
          Mask.of(size, (x, y) -> y >= rim && y < rim + DEPTH));
    }

    @Override
    public Inpainter inpainter() {
      return fill.inpainter();
    }

    /** The band's middle column, from the top. */
    double[] profile(Image filled) {
      return IntStream.range(0, DEPTH)
          .mapToDouble(row -> filled.sample(filled.size().width() / 2, fill.radius() + row, 0))
          .toArray();
    }
  }

  private record Sample(ImageMethod method, int row, double value) {}

  private final ExperimentFile file;
  private final Parameters parameters;
  private final Sweep<Clash, double[]> sweep;

  Shocks(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    this.parameters = parameters;
    sweep =
        Sweep.of(
                "fully-implicit-clash",
                GuidedFill.FORMS.stream().map(this::clash).toList(),
                double[].class,
                (Clash clash) -> clash.profile(stage.fill(clash)))
            .withCost(clash -> 5e7);
  }

  private Clash clash(ImageMethod form) {
    return new Clash(parameters.guided(form, GUIDE_DEGREES));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Sample> samples =
        GuidedFill.FORMS.stream()
            .flatMap(
                form -> {
                  double[] profile = measurements.of(sweep, clash(form));
                  return IntStream.range(0, DEPTH)
                      .mapToObj(row -> new Sample(form, row + 1, profile[row]));
                })
            .toList();
    Table table =
        Table.from(samples)
            .named("shock")
            .text("method", sample -> sample.method().toString())
            .integer("row", Sample::row)
            .real("value", Sample::value)
            .build();
    Figure figure =
        Figure.named("shock")
            .titled("Across a band with 0 on one side and 1 on the other")
            .captioned("The guide is at 60°. Shells meet in a jump; the implicit fill is a ramp.")
            .with(
                Plot.of("", Axis.linear("row of the band"), Axis.linear("filled value"))
                    .with(GuidedFill.series(table, "row", "value")));
    return new Findings(List.of(table), List.of(figure), List.of(noShock(measurements)));
  }

  private Claim noShock(Measurements measurements) {
    double direct = largestStep(measurements.of(sweep, clash(ImageMethod.GUIDEFILL)));
    return file.claim("no-shock")
        .near(1.0 / DEPTH, largestStep(measurements.of(sweep, clash(ImageMethod.IMPLICIT))))
        .withNote(
            String.format(
                Locale.ROOT, "largest step between rows; direct Guidefill's is %.2f", direct));
  }

  /** In the middle half, clear of the layers where the ball reads known rows. */
  private static double largestStep(double[] profile) {
    return IntStream.range(DEPTH / 4, 3 * DEPTH / 4)
        .mapToDouble(row -> Math.abs(profile[row] - profile[row - 1]))
        .max()
        .orElseThrow();
  }
}
