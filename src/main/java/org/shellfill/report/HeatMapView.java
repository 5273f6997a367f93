package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.report.Ticks.Tick;

/** Draws a heat map with its colour bar. */
final class HeatMapView implements PanelView {
  /** Evenly spaced samples of viridis (Smith and van der Walt), whose lightness rises steadily. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
    0xfde725
  };

  private static final double BAR_GAP = 8;
  private static final double BAR_WIDTH = 11;
  private static final int BAR_STEPS = 256;

  private final HeatMap map;
  private final Scale x;
  private final Scale y;
  private final Scale colours;
  private final Ticks colourTicks;
  private final Axes axes;

  HeatMapView(HeatMap map) {
    this.map = map;
    x = cells(map.data().numbers(map.xColumn()));
    y = cells(map.data().numbers(map.yColumn()));
    colours = Scale.fit(map.colourScale(), Arrays.stream(map.data().numbers(map.valueColumn())));
    colourTicks = new Ticks(colours, false);
    axes = new Axes(map.xLabel(), new Ticks(x, true), map.yLabel(), new Ticks(y, true));
  }

  /** The opaque colour at a fraction of the scale; beyond either end, the colour of that end. */
  static int colour(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    int argb = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (VIRIDIS[below] >> shift) & 0xff;
      int to = (VIRIDIS[below + 1] >> shift) & 0xff;
      argb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return argb;
  }

  @Override
  public Margins margins() {
    double bar =
        BAR_GAP + BAR_WIDTH + Axes.uprightWidth(colourTicks) + Lettering.LABEL.lineHeight();
    return new Margins(axes.leftMargin(), bar, axes.bottomMargin());
  }

  @Override
  public double aspect() {
    return y.length() / x.length();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D frame) {
    Rasters.place(g, raster(), frame);
    new SeriesChart(frame, x, y).draw(g, map.series());
    axes.draw(g, frame);
    drawBar(
        g,
        new Rectangle2D.Double(
            frame.getMaxX() + BAR_GAP, frame.getY(), BAR_WIDTH, frame.getHeight()));
  }

  private BufferedImage raster() {
    double[] xs = map.data().numbers(map.xColumn());
    double[] ys = map.data().numbers(map.yColumn());
    double[] values = map.data().numbers(map.valueColumn());
    BufferedImage raster = Rasters.of((int) x.length(), (int) y.length(), (column, row) -> 0);
    for (int i = 0; i < values.length; i++) {
      double fraction = colours.fraction(values[i]);
      if (!Double.isNaN(fraction)) {
        raster.setRGB((int) (xs[i] - x.start()), (int) (y.end() - ys[i]), colour(fraction));
      }
    }
    return raster;
  }

  private void drawBar(Graphics2D g, Rectangle2D bar) {
    Rasters.place(
        g, Rasters.of(1, BAR_STEPS, (column, row) -> colour(1 - (row + 0.5) / BAR_STEPS)), bar);
    Axes.drawFrame(g, bar);
    List<Tick> ticks = Axes.upright(colourTicks, bar.getHeight());
    double edge = bar.getMaxX();
    for (Tick tick : ticks) {
      double at = Axes.yOf(tick, bar);
      g.draw(new Line2D.Double(edge, at, edge + Axes.tickLength(tick), at));
      Lettering.TICK.drawFrom(g, tick.label(), edge + Axes.TICK_LENGTH + Axes.GAP, at);
    }
    double centre = edge + Axes.uprightWidth(colourTicks) + Lettering.LABEL.lineHeight() / 2;
    String label = map.colourScale().label();
    Lettering.LABEL.drawUpright(
        g, label, centre, bar.getCenterY(), bar.getHeight() + axes.bottomMargin());
  }

  private static Scale cells(double[] coordinates) {
    DoubleSummaryStatistics extent =
        Arrays.stream(coordinates.length == 0 ? new double[1] : coordinates).summaryStatistics();
    return new Scale(Axis.linear(""), extent.getMin() - 0.5, extent.getMax() + 0.5);
  }
}
