package org.shellfill.experiment.artifacts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.artifacts.BarTake.Order;
import org.shellfill.experiment.artifacts.BarTake.Scene;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;

/** Cut-off isophotes and shocks (HHS 2018, Figure 4; HMS, Figure 8). */
final class FillOrder implements Experiment {

  private record Reading(BarTake take, Image filled) {

    /** The share of the bar's middle row that has the bar's colour. */
    double completed() {
      return IntStream.range(BarTake.FIRST_COLUMN, BarTake.FIRST_COLUMN + BarTake.LENGTH)
              .filter(x -> filled.sample(x, BarTake.ROW, 0) > BarTake.RED_THRESHOLD)
              .count()
          / (double) BarTake.LENGTH;
    }

    /** The share of the change from end to end that falls within a radius of the middle. */
    double shock() {
      return take.order().waits() && take.scene() != Scene.LINE
          ? greenChange(take.tuning().radius() + 1) / greenChange(BarTake.LENGTH / 2 + 1)
          : Double.NaN;
    }

    private double greenChange(int reach) {
      int middle = BarTake.FIRST_COLUMN + BarTake.LENGTH / 2;
      return filled.sample(middle + reach, BarTake.ROW, 1)
          - filled.sample(middle - reach, BarTake.ROW, 1);
    }
  }

  private final ExperimentFile file;
  private final Tuning tuning;
  private final Sweep<BarTake, Snapshot> sweep;

  FillOrder(ExperimentFile file, Stage stage, Tuning tuning) {
    this.file = file;
    this.tuning = tuning;
    sweep =
        stage.sweep(
            "artifacts-order",
            Stream.of(Scene.values())
                .flatMap(
                    scene ->
                        Stream.of(Order.values()).map(order -> new BarTake(scene, order, tuning)))
                .toList());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        sweep.points().stream()
            .map(take -> new Reading(take, measurements.of(sweep, take).toImage()))
            .toList();
    Table table =
        Table.from(readings)
            .named("order")
            .text("scene", row -> row.take().scene().label)
            .text("order", row -> row.take().order().label)
            .real("completed_share", Reading::completed)
            .real("shock_share", Reading::shock)
            .build();
    return new Findings(List.of(table), List.of(figure(readings)), claims(readings));
  }

  private List<Claim> claims(List<Reading> readings) {
    List<Reading> waiting = readings.stream().filter(row -> row.take().order().waits()).toList();
    double mostByOnion =
        readings.stream()
            .filter(row -> !row.take().order().waits())
            .mapToDouble(Reading::completed)
            .max()
            .orElseThrow();
    double leastByWaiting = waiting.stream().mapToDouble(Reading::completed).min().orElseThrow();
    double weakestShock =
        waiting.stream()
            .filter(row -> row.take().scene() != Scene.LINE)
            .mapToDouble(Reading::shock)
            .min()
            .orElseThrow();
    return List.of(
        file.claim("order-cuts-off")
            .atLeast(2 * tuning.radius() + 1, (1 - mostByOnion) * BarTake.LENGTH),
        tuning.ifSharp(file.claim("order-connects"), spec -> spec.atLeast(1, leastByWaiting)),
        tuning.ifSharp(file.claim("order-shock"), spec -> spec.atLeast(1, weakestShock)));
  }

  /** A row for each scene, and a column for each order. */
  private static Figure figure(List<Reading> readings) {
    List<Picture> panels = new ArrayList<>();
    for (Reading reading : readings) {
      BarTake take = reading.take();
      Damage damage = take.damage();
      if (take.order() == Order.DISTANCE) {
        panels.add(Pictures.damaged(take.scene().label, damage.image(), damage.hole()));
      }
      panels.add(Pictures.outlined(take.order().label, reading.filled(), damage.hole()));
    }
    return Figure.named("fill-order")
        .titled("Cut-off isophotes and shocks")
        .captioned(
            "In onion order the long sides close the hole before the bar gets through. An order that waits for the bar "
                + "connects it, with a shock if its ends disagree. Compare HHS 2018, Figure 4, and HMS, Figure 8.")
        .columns(Order.values().length + 1)
        .with(panels);
  }
}
