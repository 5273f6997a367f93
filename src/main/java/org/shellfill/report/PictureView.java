package org.shellfill.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Picture;

/** Draws a picture and the series over it. */
record PictureView(Picture picture) implements PanelView {
  @Override
  public Margins margins() {
    return new Margins(0, 0, 0);
  }

  @Override
  public double aspect() {
    return (double) picture.height() / picture.width();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D frame) {
    BufferedImage image = Rasters.of(picture.width(), picture.height(), picture::argb);
    Rasters.place(g, image, frame);
    Scale x = new Scale(Axis.linear("x"), -0.5, picture.width() - 0.5);
    Scale y = new Scale(Axis.linear("y"), picture.height() - 0.5, -0.5);
    new SeriesChart(frame, x, y).draw(g, picture.series());
    Axes.drawFrame(g, frame);
  }
}
