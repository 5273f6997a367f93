package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Panel;
import org.shellfill.report.PanelView.Margins;

/**
 * Places a figure's title, panels and legend, from top to bottom. Panels of one kind get the same
 * margins, so that their frames line up. A unit is a CSS pixel.
 */
final class FigureLayout {
  private static final double BORDER = 12;
  private static final double GUTTER = 16;
  private static final double TITLE_GAP = 4;

  /** The width of a cell in grids of 1, 2, 3, 4 and more columns. */
  private static final double[] CELL_WIDTHS = {560, 400, 320, 260, 200};

  private static final double NARROWEST_FRAME = 130;

  /** The height of the tallest frame over the width of its cell. */
  private static final double TALLEST = 1.2;

  private record Item(Panel panel, PanelView view, Margins margins) {}

  private record Placed(
      PanelView view, List<String> title, Rectangle2D frame, double titleCentre) {}

  private final Figure figure;
  private final List<Item> items;
  private final double cellWidth;
  private final double innerWidth;
  private final List<String> title;
  private final List<Placed> placed = new ArrayList<>();
  private final Legend legend;
  private final double legendTop;

  FigureLayout(Figure figure) {
    this.figure = figure;
    items = figure.panels().stream().map(FigureLayout::item).toList();
    int columns = Math.max(1, Math.min(figure.columns(), items.size()));
    double needed =
        max(items, item -> item.margins().left()) + max(items, item -> item.margins().right());
    cellWidth =
        Math.max(CELL_WIDTHS[Math.min(columns, CELL_WIDTHS.length) - 1], needed + NARROWEST_FRAME);
    innerWidth = columns * (cellWidth + GUTTER) - GUTTER;
    title = Lettering.TITLE.wrap(figure.title(), innerWidth);
    legend = new Legend(figure, innerWidth);
    double top = BORDER + title.size() * Lettering.TITLE.lineHeight();
    for (int first = 0; first < items.size(); first += columns) {
      top = placeRow(items.subList(first, Math.min(first + columns, items.size())), top + GUTTER);
    }
    legendTop = top + (legend.height() > 0 ? GUTTER / 2 : 0);
  }

  String title() {
    return figure.title();
  }

  double width() {
    return Math.ceil(innerWidth + 2 * BORDER);
  }

  double height() {
    return Math.ceil(legendTop + legend.height() + BORDER);
  }

  void draw(Graphics2D g) {
    for (int i = 0; i < title.size(); i++) {
      double middle = BORDER + (i + 0.5) * Lettering.TITLE.lineHeight();
      Lettering.TITLE.drawCentred(g, title.get(i), width() / 2, middle, innerWidth);
    }
    for (Placed panel : placed) {
      int lines = panel.title().size();
      for (int i = 0; i < lines; i++) {
        double middle =
            panel.frame().getY() - TITLE_GAP - (lines - i - 0.5) * Lettering.LABEL.lineHeight();
        Lettering.LABEL.drawCentred(
            g, panel.title().get(i), panel.titleCentre(), middle, cellWidth);
      }
      panel.view().draw(g, panel.frame());
    }
    legend.draw(g, BORDER, legendTop);
  }

  /** Places one row of panels below {@code top}, and returns where the row ends. */
  private double placeRow(List<Item> row, double top) {
    double titleLines = max(row, item -> titleOf(item).size());
    double frameTop = top + titleLines * Lettering.LABEL.lineHeight() + TITLE_GAP;
    double bottom = frameTop;
    double cellLeft = BORDER;
    for (Item item : row) {
      Rectangle2D frame = frameOf(item, cellLeft, frameTop);
      List<String> lines = titleOf(item);
      // A title wider than its frame slides into the margin rather than out of the cell.
      double half = Math.min(cellWidth, max(lines, Lettering.LABEL::width)) / 2;
      double centre =
          Math.max(cellLeft + half, Math.min(cellLeft + cellWidth - half, frame.getCenterX()));
      placed.add(new Placed(item.view(), lines, frame, centre));
      bottom = Math.max(bottom, frame.getMaxY() + item.margins().bottom());
      cellLeft += cellWidth + GUTTER;
    }
    return bottom;
  }

  private Rectangle2D frameOf(Item item, double cellLeft, double top) {
    List<Item> alike =
        items.stream()
            .filter(other -> other.panel().getClass() == item.panel().getClass())
            .toList();
    double left = max(alike, other -> other.margins().left());
    double room = cellWidth - left - max(alike, other -> other.margins().right());
    double aspect = item.view().aspect();
    double width = Math.min(room, TALLEST * cellWidth / aspect);
    return new Rectangle2D.Double(
        snap(cellLeft + left + (room - width) / 2), snap(top), snap(width), snap(width * aspect));
  }

  private List<String> titleOf(Item item) {
    return Lettering.LABEL.wrap(item.panel().title(), cellWidth);
  }

  private static Item item(Panel panel) {
    PanelView view = PanelView.of(panel);
    return new Item(panel, view, view.margins());
  }

  /** Frames lie on whole pixels of the PNG, so that pictures are copied to it unchanged. */
  private static double snap(double length) {
    return Math.max(1, Math.round(length * Rasters.RESOLUTION)) / Rasters.RESOLUTION;
  }

  private static <T> double max(List<T> values, ToDoubleFunction<T> measure) {
    return values.stream().mapToDouble(measure).max().orElse(0);
  }
}
