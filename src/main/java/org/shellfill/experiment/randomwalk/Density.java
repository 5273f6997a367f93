package org.shellfill.experiment.randomwalk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.walk.Law;

/** The walk's density after k steps, which also averages the image (HHS 2018, Figure 17). */
final class Density implements Experiment {

  private static final double FAINTEST = 1e-5;

  /** Pixels further than this from the start are not drawn. */
  private static final int FURTHEST = 400;

  private record Moment(Start start, int steps, long seed) {}

  /** The visible density, and how far its average of the image is from the starting pixel. */
  private record Snapshot(List<Law.Atom> visible, double miss) {}

  private record Spot(int steps, Law.Atom atom) {}

  private final Start start;
  private final Sweep<Moment, Snapshot> sweep;
  private final Precision precision;
  private final ClaimSpec elimination;

  Density(ExperimentFile file, Parameters parameters, StripBackend backend) {
    start = new Start(parameters.evolving(), parameters.evolution().height());
    precision = backend.description().precision();
    elimination = file.claim("elimination");
    List<Moment> moments =
        parameters.evolution().steps().wholes().stream()
            .sorted()
            .map(steps -> new Moment(start, steps, parameters.seed()))
            .toList();
    sweep =
        Sweep.of("walk-density", moments, Snapshot.class, (Moment at) -> snapshot(at, backend))
            .withCost(at -> start.cost() * (1 + at.steps()));
  }

  private static Snapshot snapshot(Moment moment, StripBackend backend) {
    int height = moment.start().height();
    Strip strip = moment.start().scene(moment.seed());
    List<double[]> filled = backend.fill(strip, IntStream.rangeClosed(1, height).toArray());
    Law.Observable image =
        (x, y) ->
            y <= 0 ? strip.known().at(x, y) : filled.get(y - 1)[Math.floorMod(x, strip.width())];
    Law law = moment.start().walk().lawAfter(moment.steps());
    return new Snapshot(
        law.atoms().stream()
            .filter(atom -> atom.probability() >= FAINTEST && Math.abs(atom.column()) <= FURTHEST)
            .toList(),
        Math.abs(law.expected(image) - image.at(0, height)));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Spot> spots = new ArrayList<>();
    double miss = 0;
    for (Moment moment : sweep.points()) {
      Snapshot snapshot = measurements.of(sweep, moment);
      snapshot.visible().forEach(atom -> spots.add(new Spot(moment.steps(), atom)));
      miss = Math.max(miss, snapshot.miss());
    }
    int left = spots.stream().mapToInt(spot -> spot.atom().column()).reduce(0, Math::min) - 1;
    int right = spots.stream().mapToInt(spot -> spot.atom().column()).reduce(0, Math::max) + 1;
    // Two blank corners give every panel the same frame.
    for (Moment moment : sweep.points()) {
      int bottom = -start.method().stencil().depth();
      spots.add(new Spot(moment.steps(), new Law.Atom(left, bottom, Double.NaN)));
      spots.add(new Spot(moment.steps(), new Law.Atom(right, start.height() + 1, Double.NaN)));
    }
    Table density =
        Table.from(spots)
            .named("density")
            .titled("The walk's density after k steps, where it is at least 1e-5")
            .integer("steps", Spot::steps)
            .integer(Column.named("column").headed("x (pixels)"), spot -> spot.atom().column())
            .integer(Column.named("row").headed("y (pixels)"), spot -> spot.atom().row())
            .real("probability", spot -> spot.atom().probability())
            .build();
    Table boundary =
        Table.from(List.of(left, right))
            .named("density-boundary")
            .titled("The top edge of the known pixels")
            .integer("column", column -> column)
            .real("row", column -> 0.5)
            .build();
    return new Findings(
        List.of(density, boundary),
        List.of(figure(density, boundary)),
        List.of(elimination.atMost(start.roundingBound(precision), miss)));
  }

  private Figure figure(Table density, Table boundary) {
    List<HeatMap> maps = new ArrayList<>();
    for (Moment moment : sweep.points()) {
      Selection rows = density.where("steps", moment.steps());
      maps.add(
          HeatMap.of("k = " + moment.steps(), rows, "column", "row", "probability")
              .colourScale(Axis.log("probability").range(FAINTEST, 1))
              .with(Series.dashed("edge of the known pixels", boundary.all(), "column", "row")));
    }
    return Figure.named("density")
        .titled("The density of the stopped walk after k steps")
        .captioned(
            "The walk starts %s pixels above the boundary, with the stencil '%s' (HHS 2018, Figure 17)."
                .formatted(start.height(), start.method().label()))
        .columns(2)
        .with(maps);
  }
}
