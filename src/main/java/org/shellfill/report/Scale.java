package org.shellfill.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.shellfill.harness.data.Axis;

/**
 * Maps values to fractions of an axis' length.
 *
 * @param start the coordinate at fraction 0: a value, or its logarithm if the axis is logarithmic
 * @param end the coordinate at fraction 1
 */
record Scale(Axis axis, double start, double end) {
  /** Keeps the length of an axis, and so all arithmetic on it, finite. */
  private static final double LARGEST = Double.MAX_VALUE / 8;

  /** Values that differ by less than this, relatively, are shown as one. */
  private static final double RESOLUTION = 1e-9;

  /** The axis' own range, or else the least that holds every value it can show. */
  static Scale fit(Axis axis, DoubleStream values) {
    DoubleSummaryStatistics extent =
        axis.range()
            .map(range -> DoubleStream.of(range.min(), range.max()))
            .orElse(values)
            .map(value -> coordinate(axis, value))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (extent.getCount() == 0) {
      return new Scale(axis, 0, 1);
    }
    Scale scale = new Scale(axis, extent.getMin(), extent.getMax());
    double magnitude = Math.max(Math.abs(scale.start), Math.abs(scale.end));
    if (scale.length()
        > Math.max(RESOLUTION * magnitude, scale.isLog() ? RESOLUTION : Double.MIN_NORMAL)) {
      return scale;
    }
    return scale.widenedTo(scale.isLog() || magnitude < Double.MIN_NORMAL ? 2 : magnitude);
  }

  boolean isLog() {
    return axis.scale() == Axis.Scale.LOG;
  }

  double length() {
    return end - start;
  }

  /** The same scale grown about its middle, if it is shorter than this. */
  Scale widenedTo(double length) {
    double margin = Math.max(0, length - length()) / 2;
    return new Scale(axis, start - margin, end + margin);
  }

  /** Where the value lies, or NaN if the axis cannot show it. */
  double fraction(double value) {
    return (coordinate(axis, value) - start) / length();
  }

  private static double coordinate(Axis axis, double value) {
    if (axis.scale() == Axis.Scale.LINEAR) {
      return Math.max(-LARGEST, Math.min(LARGEST, value));
    }
    return value > 0 ? StrictMath.log10(Math.min(LARGEST, value)) : Double.NaN;
  }
}
