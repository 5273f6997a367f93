package org.shellfill.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.file.Overrides;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.cpu.CpuBackend;

/** An experiment run in memory, for tests. */
public record Trial(Findings findings) {

  public static final StripBackend CPU = new CpuBackend(2);

  /** Runs a standard experiment with {@code KEY=VALUE} overrides. */
  public static Trial of(Catalogue kind, StripBackend backend, String... overrides) {
    return of(Overrides.apply(List.of(overrides), List.of(kind.standardFile())).get(0), backend);
  }

  /** The same, for {@code experiments/NAME.toml} and the constructor of its class. */
  public static Trial of(
      String name,
      BiFunction<ExperimentFile, StripBackend, Experiment> constructor,
      StripBackend backend,
      String... overrides) {
    ExperimentFile file = ExperimentFile.resource("experiments/" + name + ".toml");
    return of(
        constructor.apply(Overrides.apply(List.of(overrides), List.of(file)).get(0), backend));
  }

  public static Trial of(ExperimentFile file, StripBackend backend) {
    return of(Catalogue.plan(file, backend));
  }

  public static Trial of(Experiment experiment) {
    Map<List<Object>, Object> measured = new ConcurrentHashMap<>();
    Measurements once =
        new Measurements() {
          @Override
          public <P, M> M of(Sweep<P, M> sweep, P point) {
            // The harness measures only the points that a sweep lists.
            if (!sweep.points().contains(point)) {
              throw new AssertionError(sweep.name() + " does not list " + point);
            }
            Object value =
                measured.computeIfAbsent(
                    List.of(sweep.name(), point), key -> Measurements.onDemand().of(sweep, point));
            return sweep.type().cast(value);
          }
        };
    return new Trial(experiment.findings(once));
  }

  public Table table(String name) {
    return findings.tables().stream().filter(t -> t.name().equals(name)).findAny().orElseThrow();
  }

  /** The claims whose ids start with {@code prefix}; never none. */
  public List<Claim> claims(String prefix) {
    List<Claim> claims = findings.claims().stream().filter(c -> c.id().startsWith(prefix)).toList();
    if (claims.isEmpty()) {
      throw new AssertionError("no claim starts with '" + prefix + "'");
    }
    return claims;
  }

  public List<Verdict> verdicts(String prefix) {
    return claims(prefix).stream().map(Claim::verdict).toList();
  }
}
