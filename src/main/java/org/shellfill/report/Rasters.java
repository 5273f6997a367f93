package org.shellfill.report;

import static java.awt.RenderingHints.KEY_ANTIALIASING;
import static java.awt.RenderingHints.KEY_FRACTIONALMETRICS;
import static java.awt.RenderingHints.KEY_INTERPOLATION;
import static java.awt.RenderingHints.KEY_STROKE_CONTROL;
import static java.awt.RenderingHints.KEY_TEXT_ANTIALIASING;
import static java.awt.RenderingHints.VALUE_ANTIALIAS_ON;
import static java.awt.RenderingHints.VALUE_FRACTIONALMETRICS_ON;
import static java.awt.RenderingHints.VALUE_INTERPOLATION_BILINEAR;
import static java.awt.RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
import static java.awt.RenderingHints.VALUE_STROKE_PURE;
import static java.awt.RenderingHints.VALUE_TEXT_ANTIALIAS_ON;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes, resamples and encodes bitmaps. */
final class Rasters {
  /** Pixels to a unit of the layout: about 250 dots an inch for a figure across a page. */
  static final double RESOLUTION = 1.5;

  private Rasters() {}

  static BufferedImage of(int width, int height, IntBinaryOperator argb) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row[x] = argb.applyAsInt(x, y);
      }
      image.getRaster().setDataElements(0, y, width, 1, row);
    }
    return image;
  }

  static BufferedImage draw(FigureLayout figure) {
    BufferedImage image = white(pixels(figure.width()), pixels(figure.height()));
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_ON);
    g.setRenderingHint(KEY_TEXT_ANTIALIASING, VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(KEY_FRACTIONALMETRICS, VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(KEY_STROKE_CONTROL, VALUE_STROKE_PURE);
    g.scale(RESOLUTION, RESOLUTION);
    figure.draw(g);
    g.dispose();
    return image;
  }

  /** Fills the frame with the image, resampled here so that no SVG viewer blurs its pixels. */
  static void place(Graphics2D g, BufferedImage image, Rectangle2D frame) {
    BufferedImage fitted = resampled(image, pixels(frame.getWidth()), pixels(frame.getHeight()));
    AffineTransform before = g.getTransform();
    g.translate(frame.getX(), frame.getY());
    g.scale(frame.getWidth() / fitted.getWidth(), frame.getHeight() / fitted.getHeight());
    g.drawImage(fitted, 0, 0, null);
    g.setTransform(before);
  }

  static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      if (!ImageIO.write(image, "png", out)) {
        throw new IOException("This Java has no PNG encoder");
      }
    }
    return bytes.toByteArray();
  }

  /** Enlarges by repeating pixels; shrinks by halves, averaging, so that thin lines survive. */
  private static BufferedImage resampled(BufferedImage image, int width, int height) {
    int nextWidth = Math.max(width, (image.getWidth() + 1) / 2);
    int nextHeight = Math.max(height, (image.getHeight() + 1) / 2);
    boolean shrinks = width < image.getWidth() || height < image.getHeight();
    BufferedImage next = white(nextWidth, nextHeight);
    Graphics2D g = next.createGraphics();
    g.setRenderingHint(
        KEY_INTERPOLATION,
        shrinks ? VALUE_INTERPOLATION_BILINEAR : VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    g.drawImage(image, 0, 0, nextWidth, nextHeight, null);
    g.dispose();
    return nextWidth == width && nextHeight == height ? next : resampled(next, width, height);
  }

  private static BufferedImage white(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.dispose();
    return image;
  }

  private static int pixels(double length) {
    return (int) Math.max(1, Math.round(length * RESOLUTION));
  }
}
