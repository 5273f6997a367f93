package org.shellfill.harness.data;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An axis of a plot, or the colour scale of a heat map.
 *
 * @param range what is shown; fitted to the data if absent
 * @param tickStep the distance between ticks, in decades if the scale is logarithmic
 */
public record Axis(String label, Scale scale, Optional<Range> range, OptionalDouble tickStep) {
  /** How values map to positions. */
  public enum Scale {
    LINEAR,
    LOG
  }

  /** A finite interval of positive length. */
  public record Range(double min, double max) {
    public Range {
      if (!(min < max && Double.isFinite(max - min))) {
        throw new IllegalArgumentException("An axis cannot run from " + min + " to " + max);
      }
    }
  }

  public Axis {
    if (scale == Scale.LOG && range.isPresent() && range.get().min() <= 0) {
      throw new IllegalArgumentException("The log axis '" + label + "' must start above zero");
    }
    if (tickStep.stream().anyMatch(step -> step <= 0 || !Double.isFinite(step))) {
      throw new IllegalArgumentException("The tick step of '" + label + "' must be positive");
    }
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, Optional.empty(), OptionalDouble.empty());
  }

  public static Axis log(String label) {
    return new Axis(label, Scale.LOG, Optional.empty(), OptionalDouble.empty());
  }

  public Axis range(double min, double max) {
    return new Axis(label, scale, Optional.of(new Range(min, max)), tickStep);
  }

  public Axis tickStep(double step) {
    return new Axis(label, scale, range, OptionalDouble.of(step));
  }
}
