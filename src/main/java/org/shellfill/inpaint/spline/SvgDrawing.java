package org.shellfill.inpaint.spline;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.shellfill.image.Size;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The visible outlines of an SVG document, placed relative to its image or else to its page. */
final class SvgDrawing {

  /** The elements whose children are drawn. Those of defs, clipPath and the like are not. */
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");

  /** What an element inherits; {@code toPage} includes its own transform. */
  private record Context(
      AffineTransform toPage, Rectangle2D viewport, boolean shown, boolean visible) {}

  private record Placed(SvgElement element, AffineTransform toPage) {}

  private final Size size;
  private final Rectangle2D pixels;
  private final SvgStyles styles;
  private final Rectangle2D page;
  private final List<Placed> images = new ArrayList<>();
  private final List<Placed> drawn = new ArrayList<>();

  SvgDrawing(Element svg, Size size) {
    this.size = size;
    pixels = new Rectangle2D.Double(0, 0, size.width(), size.height());
    styles = new SvgStyles(svg);
    SvgElement root = new SvgElement(svg, pixels);
    page = root.viewBox().orElseGet(() -> atOrigin(root.box()));
    visitChildren(svg, new Context(new AffineTransform(), page, true, true));
  }

  List<Spline> splines() {
    AffineTransform pageToPixels = pageToPixels();
    List<Spline> splines = new ArrayList<>();
    for (Placed placed : drawn) {
      AffineTransform toPixels = new AffineTransform(pageToPixels);
      toPixels.concatenate(placed.toPage());
      Optional<Shape> outline = placed.element().outline();
      try {
        outline.ifPresent(shape -> splines.addAll(Outlines.of(shape.getPathIterator(toPixels))));
      } catch (IllegalArgumentException e) {
        throw placed.element().fault("is out of range: " + e.getMessage());
      }
    }
    return List.copyOf(splines);
  }

  private void visitChildren(Element parent, Context context) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element && !SvgXml.name(element).isEmpty()) {
        visit(element, context);
      }
    }
  }

  private void visit(Element xml, Context outer) {
    SvgElement element = new SvgElement(xml, outer.viewport());
    Context context = enter(element, outer);
    String name = SvgXml.name(xml);
    if (GROUPS.contains(name)) {
      visitChildren(xml, context);
    } else if (name.equals("image")) {
      images.add(new Placed(element, context.toPage()));
    } else if (context.shown() && context.visible()) {
      if (name.equals("use")) {
        throw element.fault("is a clone; unlink it (in Inkscape: Edit, Clone, Unlink Clone)");
      }
      drawn.add(new Placed(element, context.toPage()));
    }
  }

  private Context enter(SvgElement element, Context outer) {
    AffineTransform toPage = new AffineTransform(outer.toPage());
    toPage.concatenate(element.transform());
    Rectangle2D viewport = outer.viewport();
    if (SvgXml.name(element.xml()).equals("svg")) {
      viewport = element.viewBox().orElseGet(() -> atOrigin(element.box()));
      toPage.concatenate(element.placing(viewport));
    }
    boolean shown = outer.shown() && !styles.value(element.xml(), "display").equals("none");
    boolean visible =
        switch (styles.value(element.xml(), "visibility")) {
          case "visible" -> true;
          case "hidden", "collapse" -> false;
          default -> outer.visible();
        };
    return new Context(toPage, viewport, shown, visible);
  }

  private AffineTransform pageToPixels() {
    Optional<Placed> ours =
        images.stream()
            .filter(image -> image.element().xml().getAttribute("id").equals(SplineSvg.IMAGE_ID))
            .findFirst();
    AffineTransform toPage =
        ours.map(this::pixelsToPage)
            .or(() -> images.stream().findFirst().map(this::fitting).map(this::pixelsToPage))
            .orElseGet(this::pixelsToWholePage);
    toPage.translate(0.5, 0.5);
    try {
      return toPage.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalArgumentException("its image is scaled to nothing", e);
    }
  }

  private Placed fitting(Placed image) {
    requireImageShape(image.element().box(), "image");
    return image;
  }

  private AffineTransform pixelsToPage(Placed image) {
    AffineTransform toPage = new AffineTransform(image.toPage());
    toPage.concatenate(image.element().placing(pixels));
    return toPage;
  }

  private AffineTransform pixelsToWholePage() {
    requireImageShape(page, "page");
    AffineTransform toPage = AffineTransform.getTranslateInstance(page.getX(), page.getY());
    toPage.scale(page.getWidth() / size.width(), page.getHeight() / size.height());
    return toPage;
  }

  /** Editors round sizes, so the proportions need agree only to a pixel of the shorter side. */
  private void requireImageShape(Rectangle2D box, String what) {
    double scale =
        Math.max(size.width(), size.height()) / Math.max(box.getWidth(), box.getHeight());
    if (!(Math.abs(scale * box.getWidth() - size.width()) < 1
        && Math.abs(scale * box.getHeight() - size.height()) < 1)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "its %s is %.1f by %.1f units, which does not fit an image of %s",
              what,
              box.getWidth(),
              box.getHeight(),
              size));
    }
  }

  private static Rectangle2D atOrigin(Rectangle2D box) {
    return new Rectangle2D.Double(0, 0, box.getWidth(), box.getHeight());
  }
}
