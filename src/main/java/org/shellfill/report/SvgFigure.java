package org.shellfill.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.intermediate.commands.AffineTransformCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.Command;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawImageCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawStringCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.FillShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetClipCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetColorCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetFontCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetStrokeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetTransformCommand;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a figure draws, as recorded by VectorGraphics2D, in compact SVG: neighbouring shapes
 * of one style share a path, where that library's own writer gives every mark an element.
 */
final class SvgFigure {
  private final StringBuilder svg = new StringBuilder();
  private final AffineTransform transform = new AffineTransform();
  private SvgPath path = new SvgPath();
  private String pathStyle = "";
  private Color colour = Color.BLACK;
  private BasicStroke stroke = new BasicStroke();
  private Font font = Font.decode(null);
  private boolean clipped;

  private SvgFigure() {}

  static String render(FigureLayout figure) throws IOException {
    VectorGraphics2D recorder = new VectorGraphics2D();
    figure.draw(recorder);
    SvgFigure writer = new SvgFigure();
    for (Command<?> command : recorder.getCommands()) {
      writer.follow(command);
    }
    writer.endPath();
    String width = SvgPath.number(figure.width());
    String height = SvgPath.number(figure.height());
    return """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%s" height="%s" viewBox="0 0 %s %s" font-family="DejaVu Sans,Verdana,sans-serif" \
        fill="%s" stroke-linecap="round" stroke-linejoin="round">
        <title>%s</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(
            width, height, width, height, hex(Lettering.INK), escape(figure.title()), writer.svg);
  }

  private void follow(Command<?> command) throws IOException {
    if (command instanceof SetColorCommand set) {
      colour = set.getValue();
    } else if (command instanceof SetStrokeCommand set) {
      stroke = (BasicStroke) set.getValue();
    } else if (command instanceof SetFontCommand set) {
      font = set.getValue();
    } else if (command instanceof SetTransformCommand set) {
      transform.setTransform(set.getValue());
    } else if (command instanceof AffineTransformCommand further) {
      transform.concatenate(further.getValue());
    } else if (command instanceof SetClipCommand set) {
      clip(set.getValue());
    } else if (command instanceof FillShapeCommand fill) {
      shape(fill.getValue(), "fill=\"" + hex(colour) + "\"");
    } else if (command instanceof DrawShapeCommand draw) {
      shape(draw.getValue(), strokeStyle());
    } else if (command instanceof DrawStringCommand text) {
      text(text);
    } else if (command instanceof DrawImageCommand image) {
      image((BufferedImage) image.getValue());
    }
  }

  private void shape(Shape shape, String style) {
    if (colour.getAlpha() == 0) {
      return;
    }
    if (!style.equals(pathStyle)) {
      endPath();
      pathStyle = style;
    }
    path.append(shape.getPathIterator(transform));
  }

  private void endPath() {
    if (!path.isEmpty()) {
      svg.append("<path %s d=\"%s\"/>\n".formatted(pathStyle, path));
      path = new SvgPath();
    }
  }

  private String strokeStyle() {
    String solid =
        "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\""
            .formatted(hex(colour), SvgPath.number(stroke.getLineWidth()));
    float[] dashes = stroke.getDashArray();
    return dashes == null
        ? solid
        : "%s stroke-dasharray=\"%s %s\" stroke-dashoffset=\"%s\""
            .formatted(
                solid,
                SvgPath.number(dashes[0]),
                SvgPath.number(dashes[1]),
                SvgPath.number(stroke.getDashPhase()));
  }

  /** A nested viewport clips without an id, so figures can be pasted into one page. */
  private void clip(@Nullable Shape shape) {
    endPath();
    if (clipped) {
      svg.append("</svg>\n");
    }
    clipped = shape != null;
    if (shape != null) {
      Rectangle2D box = transform.createTransformedShape(shape).getBounds2D();
      String viewBox =
          DoubleStream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
              .mapToObj(SvgPath::number)
              .collect(Collectors.joining(" "));
      svg.append("<svg %s viewBox=\"%s\">\n".formatted(place(box), viewBox));
    }
  }

  /** The stated length keeps the text in its place when the reader has another font. */
  private void text(DrawStringCommand text) {
    endPath();
    Point2D start = transform.transform(new Point2D.Double(text.getX(), text.getY()), null);
    String x = SvgPath.number(start.getX());
    String y = SvgPath.number(start.getY());
    String upright =
        transform.getShearX() == 0 ? "" : " transform=\"rotate(-90 " + x + " " + y + ")\"";
    svg.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" textLength=\"%s\"%s%s>%s</text>\n"
            .formatted(
                x,
                y,
                SvgPath.number(font.getSize2D()),
                SvgPath.number(Lettering.width(text.getValue(), font)),
                font.isBold() ? " font-weight=\"bold\"" : "",
                upright,
                escape(text.getValue())));
  }

  private void image(BufferedImage image) throws IOException {
    endPath();
    Shape box = transform.createTransformedShape(image.getRaster().getBounds());
    svg.append(
        "<image %s preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,%s\"/>\n"
            .formatted(
                place(box.getBounds2D()), Base64.getEncoder().encodeToString(Rasters.png(image))));
  }

  private static String place(Rectangle2D box) {
    return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\""
        .formatted(
            SvgPath.number(box.getX()),
            SvgPath.number(box.getY()),
            SvgPath.number(box.getWidth()),
            SvgPath.number(box.getHeight()));
  }

  private static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(PlainText.oneLine(text));
  }
}
