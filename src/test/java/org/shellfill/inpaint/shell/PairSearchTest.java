package org.shellfill.inpaint.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.theory.BlurBound;

class PairSearchTest {

  @Test
  void onAnyAvailablePixelsItFindsTheOptimumOfTheProgramme() {
    Random random = new Random(1);
    int feasible = 0;
    for (int trial = 0; trial < 500; trial++) {
      int radius = 1 + random.nextInt(5);
      Angle guide = Angle.degrees(trial % 10 == 0 ? 45 : 1 + 178 * random.nextDouble());
      double density = 0.5 * random.nextDouble();
      List<Offset> available = new ArrayList<>();
      for (int dy = -radius; dy <= radius; dy++) {
        for (int dx = -radius; dx <= radius; dx++) {
          if ((dx != 0 || dy != 0) && random.nextDouble() < density) {
            available.add(new Offset(dx, dy));
          }
        }
      }
      List<Offset> opposite = available.stream().map(z -> new Offset(-z.dx(), -z.dy())).toList();
      double optimum =
          Math.min(BlurBound.optimum(available, guide), BlurBound.optimum(opposite, guide));
      List<WeightedPoint> found = search(available, radius, guide);
      assertThat(found.isEmpty()).isEqualTo(Double.isInfinite(optimum));
      if (!found.isEmpty()) {
        feasible++;
        assertHasBlur(Stencil.of(found), guide, optimum);
      }
    }
    assertThat(feasible).isBetween(250, 499);
  }

  private static void assertHasBlur(Stencil stencil, Angle guide, double blur) {
    double cotangent = guide.cos() / guide.sin();
    assertThat(Angle.ofLine(stencil.mean()).degreesFromLine(guide)).isLessThan(1e-8);
    assertThat(
            stencil.expected(tap -> Math.pow(tap.dx() - cotangent * tap.dy(), 2))
                / Math.abs(stencil.mean().dy()))
        .isCloseTo(blur, within(1e-8 * blur + 1e-12));
  }

  private static List<WeightedPoint> search(List<Offset> available, int radius, Angle guide) {
    Size size = new Size(2 * radius + 1, 2 * radius + 1);
    Canvas canvas =
        new Canvas(
            new Damage(
                Image.of(size, Channels.GREY, SampleType.UINT8, (x, y, c) -> 0),
                Mask.of(size, (x, y) -> x == radius && y == radius),
                Mask.of(size, (x, y) -> !available.contains(new Offset(x - radius, radius - y)))),
            radius);
    Window window = new Window(canvas, radius);
    window.centreOn(canvas.hole()[0], Scheme.DIRECT);
    return List.of(new PairSearch(radius).best(window, Guide.constant(guide, 1).at(0))).stream()
        .map(tap -> new WeightedPoint(new Offset(tap.dx(), -tap.dy()), tap.weight()))
        .toList();
  }
}
