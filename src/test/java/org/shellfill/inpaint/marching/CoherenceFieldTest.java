package org.shellfill.inpaint.marching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.shell.Rim;

/** The updated field against BM 2007, eqs. 20 to 22, summed from scratch in double precision. */
class CoherenceFieldTest {

  private static final Size SIZE = new Size(40, 34);
  private static final double[] LUMINANCE = {0.299, 0.587, 0.114};

  @Test
  void updatesKeepTheModifiedTensor() {
    assertFollowsTheDefinition(CoherenceTransport.defaults());
  }

  @Test
  void sigmaMayExceedRho() {
    assertFollowsTheDefinition(CoherenceTransport.defaults().withSigma(2).withRho(1));
  }

  private static void assertFollowsTheDefinition(CoherenceTransport method) {
    Random random = new Random(1);
    // One bright corner sets the grey level, so that the faint rest has μ between its limits.
    Image image =
        Image.of(
            SIZE,
            Channels.RGB,
            SampleType.FLOAT64,
            (x, y, c) -> x == 39 && y == 0 ? 255 : 0.8 * (x + c * y) + 3 * random.nextDouble());
    Mask hole = Mask.of(SIZE, (x, y) -> Math.hypot(x - 8, y - 20) < 10);
    Canvas canvas = new Canvas(new Damage(image, hole), CoherenceField.margin(method));
    CoherenceField field = new CoherenceField(canvas, method, new ParallelFor(1));
    for (int layer = 0; layer < 3; layer++) {
      int[] shell = Arrays.stream(Rim.of(canvas)).filter(canvas::isUnfilled).toArray();
      for (int index = 0; index < shell.length; index += 9) {
        assertMatches(field.at(shell[index]), canvas, method, shell[index]);
      }
      for (int slot : shell) {
        image.readRun(canvas.band().x(slot), canvas.band().y(slot), 1, canvas.values(), 3 * slot);
        canvas.markFilled(slot);
      }
      field.takeIn(shell);
    }
  }

  /** The field's floats leave about four digits after its differences. */
  private static void assertMatches(
      Direction actual, Canvas canvas, CoherenceTransport method, int slot) {
    double xx = entry(canvas, method, slot, (x, y) -> x * x);
    double xy = entry(canvas, method, slot, (x, y) -> x * y);
    double yy = entry(canvas, method, slot, (x, y) -> y * y);
    double gap = Math.hypot(xx - yy, 2 * xy);
    double major = Math.atan2(2 * xy, xx - yy) / 2;

    assertThat(actual.x() * Math.cos(major) + actual.y() * Math.sin(major))
        .isCloseTo(0, within(1e-4));
    assertThat(Math.hypot(actual.x(), actual.y())).isCloseTo(1, within(1e-12));
    assertThat(actual.mu())
        .isCloseTo(
            1 + 25 * Math.exp(-Math.pow(canvas.greyLevel(), 4) / (gap * gap)), within(25e-4));
  }

  private static double entry(
      Canvas canvas, CoherenceTransport method, int slot, DoubleBinaryOperator product) {
    double sum = 0;
    for (int colour = 0; colour < 3; colour++) {
      int channel = colour;
      Field u = (x, y) -> canvas.values()[3 * canvas.band().slot(x, y) + channel];
      Field v = smoothed(canvas, method.sigma(), u);
      Field term =
          (x, y) ->
              product.applyAsDouble(
                  (v.at(x + 1, y) - v.at(x - 1, y)) / 2, (v.at(x, y + 1) - v.at(x, y - 1)) / 2);
      sum +=
          LUMINANCE[colour]
              * smoothed(canvas, method.rho(), term)
                  .at(canvas.band().x(slot), canvas.band().y(slot));
    }
    return sum;
  }

  private static Field smoothed(Canvas canvas, double deviation, Field field) {
    int reach = (int) Math.round(2 * deviation);
    return (x, y) -> {
      double sum = 0;
      double mass = 0;
      for (int dy = -reach; dy <= reach; dy++) {
        for (int dx = -reach; dx <= reach; dx++) {
          if (canvas.isReadable(canvas.band().slot(x + dx, y + dy))) {
            double weight = Math.exp(-(dx * dx + dy * dy) / (2 * deviation * deviation));
            sum += weight * field.at(x + dx, y + dy);
            mass += weight;
          }
        }
      }
      return sum / mass;
    };
  }

  private interface Field {
    double at(int x, int y);
  }
}
