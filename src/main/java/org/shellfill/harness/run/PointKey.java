package org.shellfill.harness.run;

import org.shellfill.harness.Sweep;

/** What makes two points the same. */
record PointKey(String sweep, String pointType, String point, String measurementType) {
  static <P> PointKey of(Sweep<P, ?> sweep, P point) {
    return new PointKey(
        sweep.name(), point.getClass().getName(), CacheJson.point(point), sweep.type().getName());
  }
}
