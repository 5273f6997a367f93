package org.shellfill.experiment.weights;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Reads equivalent weights from an inpainter's response, and checks them against ghost pixels. */
public final class EquivalentWeights implements Experiment {

  /** The balls that differ only in their guide. */
  private record Family(int radius, double mu, List<Double> angles, long seed) {

    List<Ball> balls() {
      return angles.stream().map(angle -> new Ball(radius, mu, angle)).toList();
    }

    Audit[] audit(StripBackend backend) {
      return balls().stream().map(ball -> Audit.of(ball, seed, backend)).toArray(Audit[]::new);
    }
  }

  private record Audited(Ball ball, Audit audit) {}

  private final WeightClaims claims;
  private final WeightMaps maps;
  private final Sweep<Family, Audit[]> audits;
  private final Sweep<Integer, SupportCensus> censuses;

  public EquivalentWeights(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    claims = new WeightClaims(file, backend.description().precision());
    maps = new WeightMaps(parameters, backend);
    List<Family> families = new ArrayList<>();
    for (int radius : parameters.radius().wholes()) {
      for (double mu : parameters.mu().values()) {
        families.add(new Family(radius, mu, parameters.angles().values(), parameters.seed()));
      }
    }
    audits =
        Sweep.of("weight-audit", families, Audit[].class, (Family at) -> at.audit(backend))
            .withCost(at -> 1e5 * at.angles().size() * at.radius() * at.radius());
    censuses =
        Sweep.of(
                "support-census",
                parameters.supportRadius().wholes(),
                SupportCensus.class,
                (Integer radius) -> SupportCensus.of(radius))
            .withCost(radius -> 1e3 * SupportCensus.GUIDES * radius * radius);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(audits, censuses, maps.sweep());
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Audited> audited = new ArrayList<>();
    for (Family family : audits.points()) {
      Iterator<Ball> balls = family.balls().iterator();
      for (Audit audit : measurements.of(audits, family)) {
        audited.add(new Audited(balls.next(), audit));
      }
    }
    Function<Integer, SupportCensus> census = radius -> measurements.of(censuses, radius);
    List<Figure> figures = maps.figures(measurements);
    List<Table> tables = new ArrayList<>(List.of(auditTable(audited), censusTable(census)));
    figures.forEach(figure -> tables.addAll(figure.tables()));
    return new Findings(
        tables,
        figures,
        claims.judge(
            audited.stream().map(Audited::audit).toList(),
            censuses.points().stream().map(census).toList()));
  }

  private static Table auditTable(List<Audited> rows) {
    return Table.from(rows)
        .named("properties")
        .titled("The properties of each ball's measured weights, with lengths in radii")
        .integer("radius", row -> row.ball().radius())
        .real("mu", row -> row.ball().mu())
        .real("angle_deg", row -> row.ball().angle())
        .real("sum_error", row -> row.audit().sumError())
        .real("formula_error", row -> row.audit().formulaError())
        .real("mass_error", row -> row.audit().massError())
        .real("centre_error", row -> row.audit().centreError())
        .real("least_weight", row -> row.audit().leastWeight())
        .real("known_weight", row -> row.audit().knownWeight())
        .real("stray_weight", row -> row.audit().strayWeight())
        .real("second_moment_gain", row -> row.audit().spreadGain())
        .real("predicted_gain", row -> row.audit().predictedSpreadGain())
        .build();
  }

  private Table censusTable(Function<Integer, SupportCensus> census) {
    return Table.from(censuses.points())
        .named("supports")
        .titled("The rotated ball's supports, over the whole degrees of a quarter turn")
        .integer("radius", radius -> radius)
        .integer("dilated_pixels", radius -> census.apply(radius).dilatedPixels())
        .integer("largest_support", radius -> census.apply(radius).largestSupport())
        .integer("strays", radius -> census.apply(radius).strays())
        .integer("floors_outside", radius -> census.apply(radius).floorsOutside())
        .build();
  }
}
