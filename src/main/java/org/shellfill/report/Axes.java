package org.shellfill.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.report.Ticks.Tick;

/**
 * The frame, grid, ticks and labels around a panel's data. XChart's own axes take no tick step, and
 * size the data area themselves, which rules out aligned panels and square cells.
 */
record Axes(String xLabel, Ticks x, String yLabel, Ticks y) {
  static final double TICK_LENGTH = 4.5;
  static final double GAP = 3;

  private static final Color GRID = new Color(0xe6e6e6);
  private static final int MOST_LABELS = 8;
  private static final double LEAST_SPACING = 28;

  static void drawFrame(Graphics2D g, Rectangle2D frame) {
    g.setColor(Lettering.INK);
    g.setStroke(new BasicStroke(0.8f));
    g.draw(frame);
  }

  /** The ticks for an upright axis of this length. */
  static List<Tick> upright(Ticks ticks, double length) {
    return ticks.atMost((int) Math.max(3, Math.min(MOST_LABELS, length / LEAST_SPACING)));
  }

  /** The room that an upright axis needs for its ticks and their labels, whatever its length. */
  static double uprightWidth(Ticks ticks) {
    double widest =
        IntStream.rangeClosed(3, MOST_LABELS)
            .mapToDouble(labels -> widestLabel(ticks.atMost(labels)))
            .max()
            .orElseThrow();
    return TICK_LENGTH + GAP + widest + GAP;
  }

  static double tickLength(Tick tick) {
    return tick.isMajor() ? TICK_LENGTH : TICK_LENGTH / 2;
  }

  double leftMargin() {
    return uprightWidth(y) + Lettering.LABEL.lineHeight();
  }

  double bottomMargin() {
    return TICK_LENGTH + Lettering.TICK.lineHeight() + GAP + Lettering.LABEL.lineHeight();
  }

  void drawGrid(Graphics2D g, Rectangle2D frame) {
    g.setColor(GRID);
    g.setStroke(new BasicStroke(0.7f));
    level(frame.getWidth()).stream()
        .filter(Tick::isMajor)
        .mapToDouble(tick -> xOf(tick, frame))
        .forEach(at -> g.draw(new Line2D.Double(at, frame.getMinY(), at, frame.getMaxY())));
    upright(y, frame.getHeight()).stream()
        .filter(Tick::isMajor)
        .mapToDouble(tick -> yOf(tick, frame))
        .forEach(at -> g.draw(new Line2D.Double(frame.getMinX(), at, frame.getMaxX(), at)));
  }

  void draw(Graphics2D g, Rectangle2D frame) {
    drawFrame(g, frame);
    drawBottom(g, frame);
    drawLeft(g, frame);
  }

  private void drawBottom(Graphics2D g, Rectangle2D frame) {
    List<Tick> ticks = level(frame.getWidth());
    double edge = frame.getMaxY();
    for (Tick tick : ticks) {
      g.draw(new Line2D.Double(xOf(tick, frame), edge, xOf(tick, frame), edge + tickLength(tick)));
    }
    double middle = edge + TICK_LENGTH + Lettering.TICK.lineHeight() / 2 + 1;
    double room = frame.getWidth() * leastSpacing(ticks) - GAP;
    for (Tick tick : ticks) {
      Lettering.TICK.drawCentred(g, tick.label(), xOf(tick, frame), middle, Math.max(GAP, room));
    }
    double labelMiddle = edge + bottomMargin() - Lettering.LABEL.lineHeight() / 2;
    Lettering.LABEL.drawCentred(
        g, xLabel, frame.getCenterX(), labelMiddle, frame.getWidth() + LEAST_SPACING);
  }

  private void drawLeft(Graphics2D g, Rectangle2D frame) {
    List<Tick> ticks = upright(y, frame.getHeight());
    double edge = frame.getMinX();
    for (Tick tick : ticks) {
      g.draw(new Line2D.Double(edge, yOf(tick, frame), edge - tickLength(tick), yOf(tick, frame)));
    }
    double right = edge - TICK_LENGTH - GAP;
    for (Tick tick : ticks) {
      Lettering.TICK.drawFrom(
          g, tick.label(), right - Lettering.TICK.width(tick.label()), yOf(tick, frame));
    }
    double centre = right - widestLabel(ticks) - GAP - Lettering.LABEL.lineHeight() / 2;
    Lettering.LABEL.drawUpright(
        g, yLabel, centre, frame.getCenterY(), frame.getHeight() + LEAST_SPACING);
  }

  /** As many ticks along the bottom as leave their labels well apart. */
  private List<Tick> level(double length) {
    for (int labels = MOST_LABELS; labels > 3; labels--) {
      List<Tick> ticks = x.atMost(labels);
      if (length * leastSpacing(ticks) >= widestLabel(ticks) + Lettering.TICK.lineHeight()) {
        return ticks;
      }
    }
    return x.atMost(3);
  }

  private static double leastSpacing(List<Tick> ticks) {
    double[] at = ticks.stream().filter(Tick::isMajor).mapToDouble(Tick::fraction).toArray();
    return IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).min().orElse(1);
  }

  private static double widestLabel(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Lettering.TICK.width(tick.label())).max().orElse(0);
  }

  private static double xOf(Tick tick, Rectangle2D frame) {
    return frame.getMinX() + tick.fraction() * frame.getWidth();
  }

  static double yOf(Tick tick, Rectangle2D frame) {
    return frame.getMaxY() - tick.fraction() * frame.getHeight();
  }
}
