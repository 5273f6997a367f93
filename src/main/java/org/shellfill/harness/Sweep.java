package org.shellfill.harness;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One kind of measurement, taken at many points.
 *
 * <p>A measurement is cached under the sweep's name, the point's JSON and the back end, so it must
 * depend on nothing else. Experiments that use the same name share the points they have in common.
 *
 * @param <P> a point: a record that Jackson can write
 * @param <M> a measurement: a record or array that Jackson can write and read
 * @param measure called from several threads at once
 * @param cost relative work at a point, which orders the points and predicts the time left; by
 *     convention about the number of pixels filled
 */
public record Sweep<P, M>(
    String name,
    List<P> points,
    Class<M> type,
    BiFunction<P, Progress, M> measure,
    ToDoubleFunction<P> cost) {

  public Sweep {
    points = List.copyOf(points);
  }

  /** A sweep of equally dear points that report their progress. */
  public static <P, M> Sweep<P, M> of(
      String name, List<P> points, Class<M> type, BiFunction<P, Progress, M> measure) {
    return new Sweep<>(name, points, type, measure, point -> 1);
  }

  /** A sweep of equally dear points that are too short to report progress. */
  public static <P, M> Sweep<P, M> of(
      String name, List<P> points, Class<M> type, Function<P, M> measure) {
    return of(name, points, type, (point, progress) -> measure.apply(point));
  }

  public Sweep<P, M> withCost(ToDoubleFunction<P> cost) {
    return new Sweep<>(name, points, type, measure, cost);
  }
}
