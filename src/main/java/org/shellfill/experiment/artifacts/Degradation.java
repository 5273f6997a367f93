package org.shellfill.experiment.artifacts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shellfill.experiment.artifacts.Rendering.Cut;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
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

/** Guidefill's blur grows with depth and shrinks with the pixels (HHS 2018, Figure 25). */
final class Degradation implements Experiment {

  private static final double COST_OF_A_PIXEL = 200;
  private static final double HALF_SPAN_SHOWN = 0.06;

  /** Lengths are in the units of the continuum problem. */
  private record Reading(Rendering rendering, Cut cut) {
    double blur() {
      return cut.filled().blurSince(cut.drawn()) * rendering.h();
    }

    double error() {
      return cut.filled().distanceTo(cut.drawn()) * rendering.h();
    }
  }

  private record Sample(Reading reading, double x, double value) {}

  private final ExperimentFile file;
  private final Tuning tuning;
  private final Sweep<Rendering, Cut[]> sweep;

  Degradation(ExperimentFile file, Stage stage, Tuning tuning, List<Integer> widths) {
    this.file = file;
    this.tuning = tuning;
    sweep =
        Sweep.of(
                "artifacts-degradation",
                widths.stream().map(width -> new Rendering(width, tuning)).toList(),
                Cut[].class,
                (Rendering rendering) -> rendering.measure(stage))
            .withCost(rendering -> COST_OF_A_PIXEL * rendering.width() * rendering.width() / 2);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings = new ArrayList<>();
    for (Rendering rendering : sweep.points()) {
      for (Cut cut : measurements.of(sweep, rendering)) {
        readings.add(new Reading(rendering, cut));
      }
    }
    Table summary =
        Table.from(readings)
            .named("degradation")
            .integer("width", row -> row.rendering().width())
            .real("y", row -> row.cut().height())
            .real("peak", row -> row.cut().filled().peak())
            .real("blur", Reading::blur)
            .real("l1_error", Reading::error)
            .build();
    Table sections = sections(readings);
    return new Findings(
        List.of(summary, sections),
        List.of(figure(sections)),
        List.of(
            order("degradation-depth", depthOrder(readings)),
            order("degradation-resolution", resolutionOrder(readings))));
  }

  private Claim order(String id, double order) {
    return tuning.ifSharp(file.claim(id), spec -> spec.near(0.5, order));
  }

  /** On the finest grid, where the rows are many beside the stencil's depth. */
  private static double depthOrder(List<Reading> readings) {
    double boundary = Rendering.HEIGHTS.get(0);
    return slope(
        readings.subList(readings.size() - 2, readings.size()),
        row -> boundary - row.cut().height());
  }

  private static double resolutionOrder(List<Reading> readings) {
    return slope(
        readings.stream().filter(row -> row.cut().height() == 0).toList(),
        row -> row.rendering().h());
  }

  private static double slope(List<Reading> readings, ToDoubleFunction<Reading> variable) {
    SimpleRegression fit = new SimpleRegression();
    for (Reading row : readings) {
      fit.addData(StrictMath.log(variable.applyAsDouble(row)), StrictMath.log(row.blur()));
    }
    return fit.getSlope();
  }

  private static Table sections(List<Reading> readings) {
    List<Sample> samples = new ArrayList<>();
    for (Reading reading : readings) {
      List<Double> values = reading.cut().filled().values();
      double centre = reading.cut().drawn().centre();
      for (int column = 0; column < values.size(); column++) {
        double x = (column - centre) * reading.rendering().h();
        if (Math.abs(x) <= HALF_SPAN_SHOWN) {
          samples.add(new Sample(reading, x, values.get(column)));
        }
      }
    }
    return Table.from(samples)
        .named("degradation-sections")
        .integer("width", sample -> sample.reading().rendering().width())
        .real("y", sample -> sample.reading().cut().height())
        .real("x_from_line", Sample::x)
        .real("value", Sample::value)
        .build();
  }

  private Figure figure(Table sections) {
    return Figure.named("degradation")
        .titled("Guidefill's blur at several resolutions")
        .captioned(
            "A band at 73°, on the hole's boundary, just inside it and in its middle. "
                + "A finer grid interpolates more often, yet loses less. Compare HHS 2018, Figure 25.")
        .with(Rendering.HEIGHTS.stream().map(height -> plot(sections, height)).toList());
  }

  private Plot plot(Table sections, double height) {
    List<Series> series = new ArrayList<>();
    for (Rendering rendering : sweep.points()) {
      int width = rendering.width();
      Selection rows = sections.where("y", height).where("width", width);
      series.add(
          Series.line(width + " × " + width / 2, rows, "x_from_line", "value")
              .coloured(Colour.nth(series.size())));
    }
    return Plot.of(
            "y = " + Numbers.show(height),
            Axis.linear("x, from the middle of the band").tickStep(0.03),
            Axis.linear("value").range(-0.05, 1.05))
        .with(series);
  }
}
