package org.shellfill.experiment.limits;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Progress;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures how far inpainted images lie from each of their two continuum limits. */
public final class TwoLimits implements Experiment {

  private final Parameters parameters;
  private final LimitClaims claims;
  private final Sweep<Fill, Fill.Distances> fills;
  private final Sweep<Heading, Heading.Directions> headings;

  public TwoLimits(ExperimentFile file, StripBackend backend) {
    parameters = file.parameters(Parameters.class);
    claims = new LimitClaims(file);
    List<Example> examples = parameters.examples();
    fills =
        Sweep.of(
                "two-limits",
                examples.stream()
                    .flatMap(example -> Stream.concat(grid(example), path(example)))
                    .distinct()
                    .toList(),
                Fill.Distances.class,
                (Fill fill, Progress progress) -> fill.measure(backend, progress))
            .withCost(Fill::cost);
    headings =
        Sweep.of(
                "two-directions",
                examples.stream().flatMap(this::headings).toList(),
                Heading.Directions.class,
                (Heading heading) -> heading.measure(backend))
            .withCost(Heading::cost);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(fills, headings);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        parameters.examples().stream().map(example -> outcome(example, measurements)).toList();
    LimitFigures drawn = new LimitFigures(outcomes);
    return new Findings(
        drawn.tables(),
        List.of(drawn.distances(), drawn.meeting(), drawn.square(), LimitProcesses.figure()),
        claims.judge(outcomes));
  }

  private Outcome outcome(Example example, Measurements measurements) {
    Function<Fill, Outcome.Filled> read =
        fill -> new Outcome.Filled(fill, measurements.of(fills, fill));
    return new Outcome(
        example,
        grid(example).map(read).toList(),
        path(example).map(read).toList(),
        headings(example).map(at -> new Outcome.Aimed(at, measurements.of(headings, at))).toList());
  }

  private Stream<Fill> grid(Example example) {
    List<Integer> radii = Parameters.ascending(parameters.radius());
    return Parameters.ascending(parameters.levels()).stream()
        .flatMap(level -> radii.stream().map(radius -> new Fill(example, radius, level)));
  }

  private Stream<Fill> path(Example example) {
    return Parameters.ascending(parameters.pathRadius()).stream()
        .map(radius -> Fill.onPath(example, radius));
  }

  private Stream<Heading> headings(Example example) {
    return Parameters.ascending(parameters.directionRadius()).stream()
        .map(radius -> new Heading(example, radius));
  }
}
