package org.shellfill.inpaint.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.shell.Canvas;

class SplineDetectorTest {

  private static final SplineDetector DETECTOR = SplineDetector.defaults();
  private static final Size SIZE = new Size(260, 200);
  private static final Mask DISC = Mask.of(SIZE, (x, y) -> Math.hypot(x - 130, y - 100) < 40);

  /** The signed distance from a line through the middle of the image. */
  private static double side(double degrees, double x, double y) {
    double angle = Math.toRadians(degrees);
    return (x - 130.3) * Math.sin(angle) + (y - 100.2) * Math.cos(angle);
  }

  private static Image grey(Image.SampleFunction function) {
    return Image.of(SIZE, Channels.GREY, SampleType.FLOAT64, function);
  }

  private static Image edge(double degrees, double blur) {
    return grey((x, y, c) -> 0.5 + 0.5 * Math.tanh(side(degrees, x, y) / blur));
  }

  /** The share of the hole, more than 3 pixels from the edge, that has the other side's colour. */
  private static double misplaced(Image filled, Mask hole, double degrees) {
    Mask wrong =
        Mask.of(
            SIZE,
            (x, y) -> {
              double side = side(degrees, x, y);
              return Math.abs(side) > 3 && (filled.sample(x, y, 0) > 0.5) != (side > 0);
            });
    return (double) wrong.count() / hole.count();
  }

  @Property(tries = 60, seed = "5")
  void splinesCrossAWideHoleAlongASharpOrBlurredEdge(
      @ForAll @DoubleRange(max = 180) double degrees,
      @ForAll @DoubleRange(min = 0.01, max = 2) double blur) {
    List<Spline> splines = DETECTOR.detect(new Damage(edge(degrees, blur), DISC));

    assertThat(splines).hasSizeBetween(2, 4);
    for (Spline spline : splines) {
      assertThat(spline.start().distanceTo(spline.end())).isBetween(80.0, 92.0);
      // Both ends within 0.7 pixels of the edge, 80 apart, is a direction within a degree.
      assertThat(side(degrees, spline.start().x(), spline.start().y())).isBetween(-0.7, 0.7);
      assertThat(side(degrees, spline.end().x(), spline.end().y())).isBetween(-0.7, 0.7);
    }
  }

  @Property(tries = 25, seed = "7")
  void guidefillConnectsAnEdgeAtAnyAngle(@ForAll @DoubleRange(max = 180) double degrees) {
    Damage damage = new Damage(edge(degrees, 0.01), DISC);
    Image filled = Guidefill.direct().inpaint(damage, Execution.on(1)).image();

    assertThat(misplaced(filled, DISC, degrees)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 12, 30, 73, 150, 172})
  void anEdgeThatMeetsAStripAtASlantConnectsOnlyWithSplines(double degrees) {
    Mask strip = Mask.of(SIZE, (x, y) -> Math.abs(y - 100) < Math.min(degrees, 180 - degrees));
    Damage damage = new Damage(edge(degrees, 0.5), strip);
    Guidefill guidefill = Guidefill.semiImplicit();
    Image guided = guidefill.inpaint(damage, Execution.on(1)).image();
    Image unguided = guidefill.withSplines(List.of()).inpaint(damage, Execution.on(1)).image();

    assertThat(misplaced(guided, strip, degrees)).isZero();
    assertThat(misplaced(unguided, strip, degrees)).isPositive();
  }

  @Test
  void holesBystandersAndMissingValuesHaveNoEdges() {
    Mask bystanders = Mask.of(SIZE, (x, y) -> x > 140);
    Image image =
        grey(
            (x, y, c) ->
                DISC.contains(x, y) || x > 140 ? 90 * (y / 9 % 2) : y == 100 ? Double.NaN : 50);

    assertThat(DETECTOR.detect(new Damage(image, DISC, bystanders))).isEmpty();
  }

  @Test
  void findsAnEdgeBetweenColoursOfEqualSum() {
    Image image =
        Image.of(
            SIZE, Channels.RGB, SampleType.UINT8, (x, y, c) -> c == (x < 130 ? 1 : 2) ? 200 : 0);

    assertThat(DETECTOR.detect(new Damage(image, DISC))).hasSize(2);
  }

  @Test
  void stopsAtTheFarSideOfItsOwnHole() {
    Mask two = Mask.of(SIZE, (x, y) -> Math.abs(x - 60) < 10 || Math.abs(x - 200) < 10);

    assertThat(DETECTOR.detect(new Damage(edge(10, 1), two)))
        .hasSize(4)
        .allSatisfy(spline -> assertThat(spline.start().distanceTo(spline.end())).isLessThan(25));
  }

  @Test
  void neitherThreadsNorScaleNorMarginChangeTheSplines() {
    Random random = new Random(3);
    Image tiles = grey((x, y, c) -> (x + y / 3) / 11 % 3 * 80 + random.nextInt(9));
    Mask cracks = Mask.of(SIZE, (x, y) -> y % 12 < 2);
    List<Spline> splines = DETECTOR.detect(new Damage(tiles, cracks));
    Image scaled = grey((x, y, c) -> tiles.sample(x, y, c) / 1024);

    assertThat(splines).hasSizeGreaterThan(100);
    assertThat(DETECTOR.detect(new Canvas(new Damage(scaled, cracks), 9), Execution.on(3)))
        .isEqualTo(splines);
  }

  @Test
  void anEmptyOrFullHoleHasNoSplines() {
    assertThat(DETECTOR.detect(new Damage(edge(30, 1), Mask.empty(SIZE)))).isEmpty();
    assertThat(DETECTOR.detect(new Damage(edge(30, 1), Mask.empty(SIZE).inverted()))).isEmpty();
  }

  @Test
  void refusesANarrowCanvas() {
    Canvas canvas = new Canvas(new Damage(edge(30, 1), DISC), DETECTOR.margin() - 1);

    assertThatIllegalArgumentException().isThrownBy(() -> DETECTOR.detect(canvas, Execution.on(1)));
  }
}
