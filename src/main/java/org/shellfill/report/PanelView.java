package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.harness.data.Panel;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;

/** Draws one kind of panel: its data inside a frame, and its labels in the margins around it. */
interface PanelView {
  /** The room needed outside the frame; the figure itself sets the title above. */
  record Margins(double left, double right, double bottom) {}

  static PanelView of(Panel panel) {
    if (panel instanceof Plot plot) {
      return new PlotView(plot);
    }
    return panel instanceof HeatMap map ? new HeatMapView(map) : new PictureView((Picture) panel);
  }

  Margins margins();

  /** The frame's height over its width. */
  double aspect();

  void draw(Graphics2D g, Rectangle2D frame);
}
