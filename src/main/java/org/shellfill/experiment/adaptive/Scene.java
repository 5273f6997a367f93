package org.shellfill.experiment.adaptive;

import java.util.function.DoubleBinaryOperator;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;

/** An image whose top rows are the hole, so wide that its sides leave no trace in the middle. */
record Scene(int halfWidth, int holeRows, int knownRows) {

  /** A walk along its own row goes on for this many times its mean once in e⁴⁰ tries. */
  private static final int TAIL = 40;

  static Scene of(Setup setup, int holeRows) {
    double halfWidth =
        setup.variant() == Variant.SEMI_IMPLICIT
            ? (holeRows + TAIL) * (setup.cotangent() + setup.radius())
            : (holeRows + 1.0) * setup.grownRadius();
    return new Scene((int) halfWidth + 1, holeRows, setup.grownRadius() + 1);
  }

  /** The data is a function of the offset from the middle pixel of the top row, with y up. */
  Damage damage(DoubleBinaryOperator data) {
    Size size = new Size(2 * halfWidth + 1, holeRows + knownRows);
    return new Damage(
        Image.of(
            size,
            Channels.GREY,
            SampleType.FLOAT64,
            (x, y, c) -> data.applyAsDouble(x - halfWidth, -y)),
        Mask.of(size, (x, y) -> y < holeRows));
  }

  /** What that pixel is filled with: the mean of the data under its weights. */
  double middle(Inpainter inpainter, DoubleBinaryOperator data) {
    return inpainter.inpaint(damage(data), Execution.on(1)).image().sample(halfWidth, 0, 0);
  }
}
