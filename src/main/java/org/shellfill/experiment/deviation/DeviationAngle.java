package org.shellfill.experiment.deviation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Finds the angle between guide and transport by quadrature, and then with the inpainter. */
public final class DeviationAngle implements Experiment {

  /** The edge of BM 2007, Figure 8(f), which rises at 11.3°, and its printed deviation. */
  private static final double EDGE_FROM_NORMAL = 90 - 11.3;

  private static final Weighting EDGE_WEIGHTING = Weighting.exponential(10);
  private static final double PRINTED_DEVIATION = 16.8;

  private static final double COST_OF_A_CURVE = 3e8;

  private final List<Run> acrossAngles;
  private final List<Run> alongEdge;
  private final Sweep<Weighting, LimitCurve> limits;
  private final Sweep<Run, Double> runs;
  private final DeviationClaims claims;

  public DeviationAngle(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    claims = new DeviationClaims(file);
    acrossAngles = new ArrayList<>();
    for (Weighting weighting : parameters.weightings()) {
      for (int radius : parameters.radii()) {
        parameters.angles().forEach(angle -> acrossAngles.add(new Run(weighting, radius, angle)));
      }
    }
    alongEdge =
        parameters.radii().stream()
            .map(radius -> new Run(EDGE_WEIGHTING, radius, EDGE_FROM_NORMAL))
            .toList();
    limits =
        Sweep.of(
                "deviation-limit",
                parameters.weightings(),
                LimitCurve.class,
                (Weighting weighting) -> LimitCurve.of(weighting))
            .withCost(weighting -> COST_OF_A_CURVE);
    List<Run> all = Stream.concat(acrossAngles.stream(), alongEdge.stream()).toList();
    runs =
        Sweep.of("deviation", all, Double.class, (Run run) -> run.measure(backend))
            .withCost(Run::cost);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(limits, runs);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Map<Weighting, LimitCurve> curves = new LinkedHashMap<>();
    limits.points().forEach(weighting -> curves.put(weighting, measurements.of(limits, weighting)));
    List<Reading> readings = new ArrayList<>();
    for (Run run : acrossAngles) {
      double limit =
          Objects.requireNonNull(curves.get(run.weighting())).at(run.degreesFromNormal());
      readings.add(new Reading(run, measurements.of(runs, run), limit));
    }
    double edgeLimit = EDGE_WEIGHTING.deviation(EDGE_FROM_NORMAL);
    List<Reading> edge =
        alongEdge.stream()
            .map(run -> new Reading(run, measurements.of(runs, run), edgeLimit))
            .toList();
    Expansion expansion = new Expansion();

    List<Claim> ledger = new ArrayList<>(claims.ofTheLimit(curves.values(), expansion));
    ledger.addAll(claims.ofTheEdge(PRINTED_DEVIATION, edge.get(edge.size() - 1)));
    ledger.addAll(claims.ofTheInpainter(Reading.meanMisses(readings)));
    DeviationFigures drawn = new DeviationFigures(curves, readings, edge);
    return new Findings(
        Stream.concat(drawn.tables().stream(), Stream.of(expansion.table())).toList(),
        List.of(drawn.deviation(), drawn.approach(), expansion.figure()),
        ledger);
  }
}
