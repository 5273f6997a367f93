package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;

/** Draws a plot. */
final class PlotView implements PanelView {
  private static final double ASPECT = 0.8;
  private static final double LONGEST_SIDE_RATIO = 4;

  /** Room for half of the last label on the x axis. */
  private static final double RIGHT_MARGIN = 12;

  private final Plot plot;
  private final Scale x;
  private final Scale y;
  private final Axes axes;

  PlotView(Plot plot) {
    this.plot = plot;
    double[] xs = plot.series().stream().flatMapToDouble(this::shownXs).toArray();
    double[] ys = plot.series().stream().flatMapToDouble(this::shownYs).toArray();
    Scale fitX = padded(plot.x(), xs);
    Scale fitY = padded(plot.y(), ys);
    x = plot.equalAspect() ? fitX.widenedTo(fitY.length() / LONGEST_SIDE_RATIO) : fitX;
    y = plot.equalAspect() ? fitY.widenedTo(fitX.length() / LONGEST_SIDE_RATIO) : fitY;
    axes = new Axes(plot.x().label(), ticks(x, xs), plot.y().label(), ticks(y, ys));
  }

  @Override
  public Margins margins() {
    return new Margins(axes.leftMargin(), RIGHT_MARGIN, axes.bottomMargin());
  }

  @Override
  public double aspect() {
    return plot.equalAspect() ? y.length() / x.length() : ASPECT;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D frame) {
    axes.drawGrid(g, frame);
    new SeriesChart(frame, x, y).draw(g, plot.series());
    axes.draw(g, frame);
  }

  private DoubleStream shownXs(Series series) {
    double[] xs = series.data().numbers(series.xColumn());
    return shownRows(series).mapToDouble(row -> xs[row]);
  }

  /** The values and the ends of their error bars. */
  private DoubleStream shownYs(Series series) {
    double[] ys = series.data().numbers(series.yColumn());
    double[] errors =
        series.errorColumn().map(series.data()::numbers).orElse(new double[ys.length]);
    return shownRows(series)
        .boxed()
        .flatMapToDouble(
            row -> DoubleStream.of(ys[row], ys[row] - errors[row], ys[row] + errors[row]));
  }

  /** A point that one axis cannot show must not stretch the other. */
  private IntStream shownRows(Series series) {
    double[] xs = series.data().numbers(series.xColumn());
    double[] ys = series.data().numbers(series.yColumn());
    return IntStream.range(0, xs.length)
        .filter(row -> canShow(plot.x(), xs[row]) && canShow(plot.y(), ys[row]));
  }

  private static boolean canShow(Axis axis, double value) {
    return axis.scale() == Axis.Scale.LOG ? value > 0 : !Double.isNaN(value);
  }

  /** Leaves room for the marks at either end. */
  private static Scale padded(Axis axis, double[] values) {
    Scale tight = Scale.fit(axis, Arrays.stream(values));
    return tight.widenedTo(tight.length() * (axis.range().isPresent() ? 1.04 : 1.12));
  }

  private static Ticks ticks(Scale scale, double[] values) {
    return new Ticks(scale, Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
  }
}
