package org.shellfill.experiment.setup;

import java.util.List;
import java.util.function.Function;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;

/** An experiment made of independent parts, whose findings follow one another. */
public record Parts(List<Experiment> parts) implements Experiment {

  public static Parts of(Experiment... parts) {
    return new Parts(List.of(parts));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return joined(parts, Experiment::sweeps);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Findings> each = parts.stream().map(part -> part.findings(measurements)).toList();
    return new Findings(
        joined(each, Findings::tables),
        joined(each, Findings::figures),
        joined(each, Findings::claims));
  }

  private static <P, T> List<T> joined(List<P> sources, Function<P, List<T>> items) {
    return sources.stream().map(items).flatMap(List::stream).toList();
  }
}
