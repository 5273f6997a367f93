package org.shellfill.harness.run;

import java.util.function.Function;
import java.util.stream.Stream;
import org.shellfill.harness.Progress;
import org.shellfill.harness.Sweep;

/** One point to measure, with the types of its sweep put out of sight. */
record Task(PointKey key, double cost, Function<Progress, String> toJson) {
  static <P, M> Stream<Task> allOf(Sweep<P, M> sweep) {
    return sweep.points().stream().map(point -> of(sweep, point));
  }

  private static <P, M> Task of(Sweep<P, M> sweep, P point) {
    double cost = sweep.cost().applyAsDouble(point);
    return new Task(
        PointKey.of(sweep, point),
        Double.isFinite(cost) && cost > 0 ? cost : 1,
        progress -> CacheJson.measurement(sweep.measure().apply(point, progress)));
  }

  Reading measure(Progress progress) {
    long start = System.nanoTime();
    String json = toJson.apply(progress);
    return new Reading(json, (System.nanoTime() - start) / 1e9);
  }
}
