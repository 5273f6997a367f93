package org.shellfill.experiment.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.strip.RoughData;

/** The two parts of the boundary data, at each regularity in use (HHS 2018, Figure 33). */
final class BoundaryData {

  private static final int SAMPLES = 1024;

  private record Sample(String part, double regularity, double x, double value) {}

  private final List<Double> sValues;
  private final List<Double> sPrimeValues;
  private final Table table;

  BoundaryData(List<Study> studies) {
    sValues = studies.stream().map(Study::s).distinct().sorted().toList();
    sPrimeValues = studies.stream().map(Study::sPrime).distinct().sorted().toList();
    List<Sample> samples = new ArrayList<>();
    for (double s : sValues) {
      samples.addAll(sample("weierstrass", s, new RoughData(s, 0, 1)::weierstrass));
    }
    for (double sPrime : sPrimeValues) {
      samples.addAll(sample("step", sPrime, new RoughData(1, sPrime, 1)::step));
    }
    table =
        Table.from(samples)
            .named("boundary-data")
            .titled("The two parts of the boundary data")
            .text("part", Sample::part)
            .real("regularity", Sample::regularity)
            .real("x", Sample::x)
            .real("value", Sample::value)
            .build();
  }

  Table table() {
    return table;
  }

  Figure figure() {
    return Figure.named("boundary-data")
        .titled("Boundary data of chosen regularity")
        .captioned(
            "The data is a Weierstrass function, of regularity s everywhere, plus a step whose two"
                + " corners have regularity s′ (HHS 2018, Figure 33).")
        .columns(2)
        .with(
            plot("Weierstrass function, by s", "w(x)", "weierstrass", sValues),
            plot("Step, by s′", "H(x)", "step", sPrimeValues));
  }

  private Plot plot(String title, String yLabel, String part, List<Double> regularities) {
    List<Double> all =
        Stream.concat(sValues.stream(), sPrimeValues.stream()).distinct().sorted().toList();
    Plot plot = Plot.of(title, Axis.linear("x").range(0, 1).tickStep(0.25), Axis.linear(yLabel));
    for (double regularity : regularities) {
      var rows = table.where("part", part).where("regularity", regularity);
      plot =
          plot.with(
              Series.line("regularity " + Numbers.show(regularity), rows, "x", "value")
                  .coloured(Colour.nth(all.indexOf(regularity))));
    }
    return plot;
  }

  private static List<Sample> sample(String part, double regularity, DoubleUnaryOperator function) {
    List<Sample> samples = new ArrayList<>();
    for (int index = 0; index <= SAMPLES; index++) {
      double x = (double) index / SAMPLES;
      samples.add(new Sample(part, regularity, x, function.applyAsDouble(x)));
    }
    return samples;
  }
}
