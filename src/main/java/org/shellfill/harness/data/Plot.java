package org.shellfill.harness.data;

import java.util.List;

/**
 * Series on a pair of axes.
 *
 * @param equalAspect whether a unit (or a decade) is as long on one axis as on the other
 */
public record Plot(String title, Axis x, Axis y, List<Series> series, boolean equalAspect)
    implements Panel {
  public Plot {
    series = List.copyOf(series);
    if (equalAspect && x.scale() != y.scale()) {
      throw new IllegalArgumentException("Equal aspect needs two linear or two logarithmic axes");
    }
  }

  public static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, x, y, List.of(), false);
  }

  public Plot with(Series... more) {
    return with(List.of(more));
  }

  public Plot with(List<Series> more) {
    return new Plot(title, x, y, Lists.concat(series, more), equalAspect);
  }

  public Plot withEqualAspect() {
    return new Plot(title, x, y, series, true);
  }
}
