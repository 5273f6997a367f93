package org.shellfill.harness;

import java.util.List;
import java.util.OptionalLong;

/** What to measure, and what to make of it. Parameters are checked on construction. */
public interface Experiment {
  /** The points to measure. Listing them must be cheap, since a dry run does it too. */
  List<Sweep<?, ?>> sweeps();

  /** Called once every point of every sweep has a measurement. */
  Findings findings(Measurements measurements);

  /** The seed to record in the manifest. To reach the cache key it must also be in the points. */
  default OptionalLong seed() {
    return OptionalLong.empty();
  }
}
