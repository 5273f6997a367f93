package org.shellfill.experiment.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Picture;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

class SceneTest {

  private static final Size SIZE = new Size(60, 44);
  private static final Point CENTRE = Shape.centreOf(SIZE);

  @Test
  void coverageAddsUpToTheArea() {
    assertThat(area(Shape.disc(CENTRE, 15))).isCloseTo(Math.PI * 225, within(1.0));
    assertThat(area(Shape.box(CENTRE, 20, 10).without(Shape.box(CENTRE, 4, 2)))).isEqualTo(192);
    assertThat(area(Shape.stroke(new Point(10, 10), new Point(34, 28), 6)))
        .isCloseTo(180 + Math.PI * 9, within(1.0));
  }

  @Test
  void anglesRiseToTheRightAsThePictureIsSeen() {
    Mask stripe = Shape.stripe(new Point(20, 20), Angle.degrees(45), 3).mask(SIZE);
    assertThat(stripe.contains(30, 10)).isTrue();
    assertThat(stripe.contains(30, 30)).isFalse();
    assertThat(Shape.below(CENTRE, Angle.degrees(0)).coverage(0, 43)).isEqualTo(1);
  }

  @Test
  void aSnapshotSurvivesJson() throws IOException {
    Image image = Paint.rgb(0x10C0FF).with(Shape.disc(CENTRE, 9), Paint.grey(200)).inColour(SIZE);
    ObjectMapper json = new ObjectMapper();
    Image back =
        json.readValue(json.writeValueAsString(Snapshot.of(image)), Snapshot.class).toImage();
    assertThat(Mask.of(SIZE, (x, y) -> back.sample(x, y, 2) != image.sample(x, y, 2)).count())
        .isZero();
    assertThat(Pictures.of("", back).argb(0, 0)).isEqualTo(0xFF10C0FF);
  }

  @Test
  void anOutlineHidesNoFilledPixel() {
    Mask hole = Shape.box(new Point(10, 10), 3, 3).mask(SIZE);
    Picture picture = Pictures.outlined("", Paint.grey(1).inGrey(SIZE), hole);
    assertThat(picture.argb(11, 10)).isEqualTo(0xFF010101);
    assertThat(picture.argb(12, 10) & 0xFFFFFF).isEqualTo(Colour.YELLOW.rgb());
  }

  private static double area(Shape shape) {
    double area = 0;
    for (int pixel = 0; pixel < SIZE.pixels(); pixel++) {
      area += shape.coverage(pixel % SIZE.width(), pixel / SIZE.width());
    }
    return area;
  }
}
