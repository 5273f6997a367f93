package org.shellfill.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** The styles of text in a figure. A line of text is placed by its vertical middle. */
enum Lettering {
  TITLE(Font.BOLD, 17),
  LABEL(Font.PLAIN, 14),
  TICK(Font.PLAIN, 13);

  static final Color INK = new Color(0x1a1a1a);

  private final int style;
  private final int size;

  Lettering(int style, int size) {
    this.style = style;
    this.size = size;
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  double width(String text) {
    return width(PlainText.oneLine(text), font());
  }

  double lineHeight() {
    return 1.3 * size;
  }

  /** Breaks the text at spaces into lines no wider than the limit, as far as its words allow. */
  List<String> wrap(String text, double limit) {
    List<String> lines = new ArrayList<>();
    for (String word : PlainText.oneLine(text).split(" +", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= limit) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    return lines;
  }

  void drawFrom(Graphics2D g, String text, double left, double middle) {
    draw(g, text, font(), left, middle);
  }

  /** Centres the text on a point, in smaller type if it would be wider than the limit. */
  void drawCentred(Graphics2D g, String text, double centre, double middle, double limit) {
    double width = width(text);
    double shrink = width > limit ? limit / width : 1;
    draw(g, text, font().deriveFont((float) (size * shrink)), centre - shrink * width / 2, middle);
  }

  /** As {@link #drawCentred}, reading upwards. */
  void drawUpright(Graphics2D g, String text, double centre, double middle, double limit) {
    AffineTransform level = g.getTransform();
    g.transform(new AffineTransform(0, -1, 1, 0, centre, middle));
    drawCentred(g, text, 0, 0, limit);
    g.setTransform(level);
  }

  private static void draw(Graphics2D g, String text, Font font, double left, double middle) {
    String line = PlainText.oneLine(text);
    if (!line.isEmpty()) {
      g.setFont(font);
      g.setColor(INK);
      g.drawString(line, (float) left, (float) (middle + 0.36 * font.getSize2D()));
    }
  }

  private Font font() {
    return new Font(Font.SANS_SERIF, style, size);
  }
}
