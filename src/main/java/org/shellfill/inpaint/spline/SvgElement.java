package org.shellfill.inpaint.spline;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;
import org.w3c.dom.Element;

/**
 * The geometry that one element's attributes describe.
 *
 * @param viewport what percentages refer to
 */
record SvgElement(Element xml, Rectangle2D viewport) {

  private static final Pattern LENGTH =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*+([a-z%]*+)");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
  private static final Map<String, Double> PER_INCH =
      Map.of("", 96.0, "px", 96.0, "in", 1.0, "cm", 2.54, "mm", 25.4, "pt", 72.0, "pc", 6.0);

  /** The outline of a path or shape; nothing for any other element. */
  Optional<Shape> outline() {
    return Optional.ofNullable(
        switch (SvgXml.name(xml)) {
          case "path" -> parsed("d", SvgElement::path);
          case "polyline" -> parsed("points", list -> path(list.isEmpty() ? "" : "M" + list));
          case "polygon" -> parsed("points", list -> path(list.isEmpty() ? "" : "M" + list + "Z"));
          case "line" -> new Line2D.Double(x("x1"), y("y1"), x("x2"), y("y2"));
          case "circle" -> ellipse(x("r"), x("r"));
          case "ellipse" -> ellipse(x("rx"), y("ry"));
          case "rect" -> rectangle();
          default -> null;
        });
  }

  AffineTransform transform() {
    return parsed(
        "transform",
        text ->
            text.isEmpty() || text.equals("none")
                ? new AffineTransform()
                : AWTTransformProducer.createAffineTransform(text));
  }

  /** The box of an image or a page, which is as large as the viewport unless it says otherwise. */
  Rectangle2D box() {
    double width = has("width") ? x("width") : viewport.getWidth();
    double height = has("height") ? y("height") : viewport.getHeight();
    return checked(new Rectangle2D.Double(x("x"), y("y"), width, height));
  }

  Optional<Rectangle2D> viewBox() {
    return has("viewBox") ? Optional.of(parsed("viewBox", this::viewBox)) : Optional.empty();
  }

  private boolean stretches() {
    return xml.getAttribute("preserveAspectRatio").contains("none");
  }

  /** Places content in this element's box, as its {@code preserveAspectRatio} asks. */
  AffineTransform placing(Rectangle2D content) {
    Rectangle2D box = box();
    String rule = xml.getAttribute("preserveAspectRatio");
    double scaleX = box.getWidth() / content.getWidth();
    double scaleY = box.getHeight() / content.getHeight();
    if (!stretches()) {
      scaleX = rule.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double alignX = rule.contains("xMin") ? 0 : rule.contains("xMax") ? 1 : 0.5;
    double alignY = rule.contains("YMin") ? 0 : rule.contains("YMax") ? 1 : 0.5;
    AffineTransform placing =
        AffineTransform.getTranslateInstance(
            box.getX() + alignX * (box.getWidth() - scaleX * content.getWidth()),
            box.getY() + alignY * (box.getHeight() - scaleY * content.getHeight()));
    placing.scale(scaleX, scaleY);
    placing.translate(-content.getX(), -content.getY());
    return placing;
  }

  /** An error that names this element, so that it can be found in an editor. */
  IllegalArgumentException fault(String problem) {
    String id = has("id") ? " id=\"" + xml.getAttribute("id") + "\"" : "";
    return new IllegalArgumentException("<" + xml.getLocalName() + id + "> " + problem);
  }

  private Shape ellipse(double radiusX, double radiusY) {
    return new Ellipse2D.Double(x("cx") - radiusX, y("cy") - radiusY, 2 * radiusX, 2 * radiusY);
  }

  private Shape rectangle() {
    double radiusX = has("rx") ? x("rx") : y("ry");
    double radiusY = has("ry") ? y("ry") : radiusX;
    return new RoundRectangle2D.Double(
        x("x"), y("y"), x("width"), y("height"), 2 * radiusX, 2 * radiusY);
  }

  private static Shape path(String data) {
    if (data.isEmpty()) {
      return new Path2D.Double();
    }
    if (Character.toUpperCase(data.charAt(0)) != 'M') {
      throw new IllegalArgumentException("a path starts with a move");
    }
    PathBuilder builder = new PathBuilder();
    PathParser parser = new PathParser();
    parser.setPathHandler(builder);
    parser.parse(data);
    return builder.getShape();
  }

  private Rectangle2D viewBox(String text) {
    List<Double> numbers = new ArrayList<>();
    SEPARATOR.splitAsStream(text).forEach(number -> numbers.add(length(number, Double.NaN)));
    if (numbers.size() != 4) {
      throw new IllegalArgumentException("a view box has four numbers");
    }
    return checked(
        new Rectangle2D.Double(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3)));
  }

  private Rectangle2D checked(Rectangle2D box) {
    if (!(box.getWidth() > 0 && box.getHeight() > 0)) {
      throw fault("has no area");
    }
    return box;
  }

  private boolean has(String attribute) {
    String value = xml.getAttribute(attribute).strip();
    return !value.isEmpty() && !value.equals("auto");
  }

  private double x(String attribute) {
    return has(attribute) ? parsed(attribute, text -> length(text, viewport.getWidth())) : 0;
  }

  private double y(String attribute) {
    return has(attribute) ? parsed(attribute, text -> length(text, viewport.getHeight())) : 0;
  }

  private static double length(String text, double whole) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      throw new IllegalArgumentException("not a length");
    }
    double number = Double.parseDouble(length.group(1));
    if (length.group(2).equals("%")) {
      return number * whole / 100;
    }
    Double perInch = PER_INCH.get(length.group(2));
    if (perInch == null) {
      throw new IllegalArgumentException("not an absolute unit");
    }
    return number * (96 / perInch);
  }

  private <T> T parsed(String attribute, Function<String, T> parser) {
    String text = xml.getAttribute(attribute).strip();
    try {
      return parser.apply(text);
    } catch (ParseException | IllegalArgumentException e) {
      String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
      throw fault("has " + attribute + "=\"" + shown + "\", which cannot be read");
    }
  }
}
