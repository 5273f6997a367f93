package org.shellfill.harness.run;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** An experiment that squares the numbers from 1 to a count, and tells a hook of each. */
record Squares(ExperimentFile file, int count, IntConsumer hook) implements Experiment {
  record Point(int n) {}

  record Square(double value) {}

  static PlannedExperiment plan(String name, int count) {
    return plan(name, count, n -> {});
  }

  static PlannedExperiment plan(String name, int count, IntConsumer hook) {
    String toml = "parameters.count = %s\nclaims.last = {source = 'Euclid', statement = 'n²'}";
    ExperimentFile file = ExperimentFile.parse(name + ".toml", toml.formatted(count));
    return new PlannedExperiment(file, new Squares(file, count, hook), "shellfill run " + name);
  }

  private Sweep<Point, Square> sweep() {
    List<Point> points = IntStream.rangeClosed(1, count).mapToObj(Point::new).toList();
    return Sweep.of("squares", points, Square.class, this::measure).withCost(Point::n);
  }

  private Square measure(Point point) {
    hook.accept(point.n());
    return new Square(Math.pow(point.n(), 2));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep(), sweep());
  }

  @Override
  public Findings findings(Measurements measurements) {
    Table table =
        Table.from(sweep().points())
            .named("to-" + count)
            .real("square", point -> measurements.of(sweep(), point).value())
            .build();
    double last = measurements.of(sweep(), new Point(count)).value();
    Claim claim = file.claim("last").near((double) count * count, last);
    return new Findings(List.of(table), List.of(Figure.named("plot")), List.of(claim));
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(7);
  }
}
