package org.shellfill.experiment.artifacts;

import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** A red line through the middle of a wide hole, and a method that is told the line's angle. */
record LineTake(MethodName method, double angle, Tuning tuning) implements Take {

  static final Size SIZE = new Size(200, 100);
  static final int WIDTH = 10;
  static final int HALF_HEIGHT = 30;
  static final int FIRST_ROW = SIZE.height() / 2 - HALF_HEIGHT;

  private static final Point CENTRE = Shape.centreOf(SIZE);

  @Override
  public Damage damage() {
    Shape line = Shape.stripe(CENTRE, guide(), WIDTH);
    return new Damage(
        Paint.rgb(0x003060).with(line, Paint.rgb(0xFF3030)).inColour(SIZE),
        Shape.box(CENTRE, 184, 2 * HALF_HEIGHT).mask(SIZE));
  }

  /** All three fill in onion order, so that they differ only in neighbourhood and weights. */
  @Override
  public Inpainter inpainter() {
    return switch (method) {
      case TELEA -> tuning.telea();
      case COHERENCE_TRANSPORT -> tuning.coherenceTransport(guide());
      default -> tuning.guidefill().withConstantGuide(guide()).withSmartOrder(false);
    };
  }

  Angle guide() {
    return Angle.degrees(angle);
  }

  /** How many rows a front advances before it can read the opposite one. */
  int rows() {
    return HALF_HEIGHT - tuning.radius();
  }

  /** The last of those rows, for the upper front. */
  int upperRow() {
    return FIRST_ROW + rows() - 1;
  }

  int lowerRow() {
    return SIZE.height() - 1 - upperRow();
  }
}
