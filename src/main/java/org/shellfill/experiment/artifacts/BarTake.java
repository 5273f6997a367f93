package org.shellfill.experiment.artifacts;

import java.util.List;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Take;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.stencil.Angle;

/** A level bar through a hole that is three times as long as it is high. */
record BarTake(Scene scene, Order order, Tuning tuning) implements Take {

  private static final Size SIZE = new Size(161, 81);
  private static final Point CENTRE = Shape.centreOf(SIZE);
  private static final Angle LEVEL = Angle.degrees(0);
  private static final Shape BAR = Shape.stripe(CENTRE, LEVEL, 7);

  static final int ROW = SIZE.height() / 2;
  static final int LENGTH = 121;
  static final int FIRST_COLUMN = (SIZE.width() - LENGTH) / 2;

  /** In each, the bar has more red than this and its background less. */
  static final int RED_THRESHOLD = 128;

  enum Scene {
    LINE("Line"),
    TWO_COLOURS("Ends that disagree"),
    FRAME("Unevenly lit frame");

    final String label;

    Scene(String label) {
      this.label = label;
    }
  }

  enum Order {
    DISTANCE("Coherence transport, onion"),
    ADAPTED("Coherence transport, adapted"),
    ONION("Guidefill, onion"),
    SMART("Guidefill, smart");

    final String label;

    Order(String label) {
      this.label = label;
    }

    boolean waits() {
      return this == ADAPTED || this == SMART;
    }
  }

  @Override
  public Damage damage() {
    return new Damage(paint().inColour(SIZE), Shape.box(CENTRE, LENGTH, 41).mask(SIZE));
  }

  @Override
  public Inpainter inpainter() {
    Spline alongBar = Spline.line(new Point(0, ROW), new Point(SIZE.width(), ROW));
    return switch (order) {
      case DISTANCE -> tuning.coherenceTransport(LEVEL);
      case ADAPTED -> tuning.coherenceTransport(LEVEL).withAdaptedDistance(0.5);
      case ONION, SMART ->
          tuning.guidefill().withSplines(List.of(alongBar)).withSmartOrder(order.waits());
    };
  }

  private Paint paint() {
    Paint line = Paint.rgb(0x003060).with(BAR, Paint.rgb(0xFF3030));
    return switch (scene) {
      case LINE -> line;
      case TWO_COLOURS ->
          line.with(BAR.and(Shape.below(CENTRE, Angle.degrees(90))), Paint.rgb(0xFFFFFF));
      case FRAME -> frame();
    };
  }

  /** The top of a framed picture on a wall. The light falls by a third across the image. */
  private static Paint frame() {
    Shape picture = Shape.box(new Point(CENTRE.x(), ROW + 50), 146, 100);
    Paint room =
        Paint.rgb(0x486070)
            .with(picture, Paint.rgb(0x305828))
            .with(picture.outline(7), Paint.rgb(0xFFC860));
    return (x, y, channel) -> room.at(x, y, channel) * (1 - x / (3.0 * SIZE.width()));
  }
}
