package org.shellfill.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Series;

/**
 * Draws series in a frame, as a bare and transparent XChart. Points reach XChart already scaled, so
 * it never meets what it would refuse: an infinity, or zero on a logarithmic axis.
 */
final class SeriesChart {
  static final double MARK_SIZE = 7;

  private static final float LINE_WIDTH = 1.4f;
  private static final float DASH = 5;
  private static final float DASH_GAP = 4;
  private static final double ERROR_BAR_CAP = 3;
  private static final Color CLEAR = new Color(0, true);

  /** Points are moved in to this many frames away, where Java2D still draws lines correctly. */
  private static final double FARTHEST = 1000;

  /** XChart draws nothing in a narrower chart. */
  private static final int LEAST_SIDE = 32;

  private final Rectangle2D frame;
  private final Scale x;
  private final Scale y;
  private final XYChart chart;

  SeriesChart(Rectangle2D frame, Scale x, Scale y) {
    this.frame = frame;
    this.x = x;
    this.y = y;
    chart = bareChart(side(frame.getWidth()), side(frame.getHeight()));
  }

  static BasicStroke stroke(Series.Style style, double distance) {
    float[] dashes = style == Series.Style.DASHED ? new float[] {DASH, DASH_GAP} : null;
    float phase = (float) (distance % (DASH + DASH_GAP));
    return new BasicStroke(
        LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, phase);
  }

  /** Lines go over marks, because a dense row of marks would hide the theory beneath it. */
  void draw(Graphics2D g, List<Series> all) {
    all.forEach(this::addErrorBars);
    all.stream().filter(series -> series.style().hasMarks()).forEach(this::addMarks);
    all.stream().filter(series -> series.style().hasLine()).forEach(this::addLine);
    if (chart.getSeriesCollection().isEmpty()) {
      return;
    }
    AffineTransform before = g.getTransform();
    g.translate(frame.getMinX(), frame.getMaxY() - chart.getHeight());
    g.setClip(
        new Rectangle2D.Double(
            0, chart.getHeight() - frame.getHeight(), frame.getWidth(), frame.getHeight()));
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.setClip(null);
    g.setTransform(before);
  }

  private void addMarks(Series series) {
    List<Point2D> points =
        points(series).stream().filter(point -> !Polylines.isGap(point)).toList();
    if (!points.isEmpty()) {
      double size = Math.max(5, Math.min(MARK_SIZE, 1.5 * frame.getWidth() / points.size()));
      add(series, points).setMarker(new Mark(series.colour().marker(), size));
    }
  }

  private void addLine(Series series) {
    for (List<Point2D> run : Polylines.runs(points(series))) {
      if (run.size() == 1) {
        add(series, run).setMarker(new Mark(Colour.Marker.CIRCLE, 1.5 * LINE_WIDTH));
      } else if (series.style() == Series.Style.DASHED) {
        addDashes(series, run);
      } else {
        add(series, run).setLineStyle(stroke(series.style(), 0));
      }
    }
  }

  /** XChart restarts the dashes at every point, so each segment is told where they had got to. */
  private void addDashes(Series series, List<Point2D> run) {
    double distance = 0;
    for (int i = 1; i < run.size(); i++) {
      add(series, run.subList(i - 1, i + 1)).setLineStyle(stroke(series.style(), distance));
      distance += run.get(i).distance(run.get(i - 1));
    }
  }

  private void addErrorBars(Series series) {
    double[] errors = series.errorColumn().map(series.data()::numbers).orElse(new double[0]);
    double[] xs = series.data().numbers(series.xColumn());
    double[] ys = series.data().numbers(series.yColumn());
    for (int i = 0; i < errors.length; i++) {
      double error = Math.abs(errors[i]);
      if (error > 0 && !Polylines.isGap(point(xs[i], ys[i]))) {
        Point2D top = point(xs[i], ys[i] + error);
        Point2D bottom = point(xs[i], ys[i] - error);
        // On a logarithmic axis, a bar that reaches zero runs off the frame.
        double low = Polylines.isGap(bottom) ? -LINE_WIDTH : bottom.getY();
        add(series, errorBar(top.getX(), low, top.getY())).setLineStyle(new BasicStroke(1));
      }
    }
  }

  private static List<Point2D> errorBar(double at, double low, double high) {
    return List.of(
        new Point2D.Double(at - ERROR_BAR_CAP, low),
        new Point2D.Double(at + ERROR_BAR_CAP, low),
        new Point2D.Double(at, low),
        new Point2D.Double(at, high),
        new Point2D.Double(at - ERROR_BAR_CAP, high),
        new Point2D.Double(at + ERROR_BAR_CAP, high));
  }

  /** Adds the points in the series' colour, as yet with neither line nor marks. */
  private XYSeries add(Series series, List<Point2D> points) {
    XYSeries added =
        chart.addSeries(
            Integer.toString(chart.getSeriesCollection().size()),
            points.stream().mapToDouble(Point2D::getX).toArray(),
            points.stream().mapToDouble(Point2D::getY).toArray());
    Color colour = new Color(series.colour().rgb());
    added.setLineStyle(SeriesLines.NONE).setLineColor(colour);
    added.setMarker(SeriesMarkers.NONE).setMarkerColor(colour);
    return added;
  }

  private List<Point2D> points(Series series) {
    double[] xs = series.data().numbers(series.xColumn());
    double[] ys = series.data().numbers(series.yColumn());
    return IntStream.range(0, xs.length).mapToObj(i -> point(xs[i], ys[i])).toList();
  }

  /** The point's place, measured from the frame's lower left corner. */
  private Point2D point(double xValue, double yValue) {
    return new Point2D.Double(
        frame.getWidth() * near(x.fraction(xValue)), frame.getHeight() * near(y.fraction(yValue)));
  }

  private static double near(double fraction) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, fraction));
  }

  private static int side(double length) {
    return (int) Math.max(LEAST_SIDE, Math.ceil(length));
  }

  private static XYChart bareChart(int width, int height) {
    XYChart chart = new XYChart(width, height);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setPlotBorderVisible(false);
    style
        .setChartTitleVisible(false)
        .setLegendVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    style
        .setXAxisMin(0.0)
        .setXAxisMax((double) width)
        .setYAxisMin(0.0)
        .setYAxisMax((double) height);
    return chart;
  }
}
