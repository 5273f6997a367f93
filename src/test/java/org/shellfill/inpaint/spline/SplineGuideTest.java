package org.shellfill.inpaint.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

class SplineGuideTest {

  private static final Size SIZE = new Size(70, 53);

  private static Canvas canvas(Mask.Membership hole) {
    Image image = Image.of(SIZE, Channels.GREY, SampleType.UINT8, (x, y, c) -> 0);
    return new Canvas(new Damage(image, Mask.of(SIZE, hole)), 1);
  }

  private static Point anywhere(Random random) {
    return new Point(random.nextInt(100) - 15, random.nextInt(8) * 10 - 10.3);
  }

  private static double distance(Spline line, int x, int y) {
    Point end = line.end();
    return Line2D.ptSegDist(line.start().x(), line.start().y(), end.x(), end.y(), x, y);
  }

  @Property(tries = 40, seed = "11")
  void strengthFollowsTheDistanceToTheNearestSpline(@ForAll long seed) {
    Random random = new Random(seed);
    Canvas canvas = canvas((x, y) -> y % 7 != 3 && random.nextInt(3) > 0);
    List<Spline> lines =
        Stream.generate(() -> Spline.line(anywhere(random), anywhere(random)))
            .filter(line -> !line.start().equals(line.end()))
            .limit(3)
            .toList();
    Guide guide = SplineGuide.of(canvas, lines, 50);

    for (int slot : canvas.hole()) {
      int x = canvas.band().x(slot);
      int y = canvas.band().y(slot);
      double least = lines.stream().mapToDouble(line -> distance(line, x, y)).min().orElseThrow();
      double expected = least < 10 ? 50 * Math.exp(-least * least / 18) : 0;
      assertThat(guide.at(slot).mu()).isCloseTo(expected, within(1e-4));
    }
  }

  @Test
  void followsTheTangentOfACurve() {
    Canvas canvas = canvas((x, y) -> true);
    // The parabola y = x²/72, whose slope is x/36.
    Spline parabola =
        new Spline(
            List.of(new Point(0, 0), new Point(20, 0), new Point(40, 50.0 / 3), new Point(60, 50)));
    Guide guide = SplineGuide.of(canvas, List.of(parabola), 50);

    for (int x = 12; x < 60; x += 12) {
      Direction direction = guide.at(canvas.band().slot(x, x * x / 72));
      assertThat(Math.atan2(direction.y(), direction.x()))
          .isCloseTo(Math.atan(x / 36.0), within(Math.toRadians(0.5)));
      assertThat(direction.mu()).isCloseTo(50, within(0.01));
    }
  }

  @Test
  void aSplineWithoutLengthGuidesNothing() {
    Canvas canvas = canvas((x, y) -> true);
    Spline dot = Spline.line(new Point(5, 5), new Point(5, 5));

    assertThat(SplineGuide.of(canvas, List.of(dot), 50).at(canvas.band().slot(5, 5)))
        .isEqualTo(Direction.NONE);
  }
}
