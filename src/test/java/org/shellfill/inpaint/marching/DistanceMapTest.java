package org.shellfill.inpaint.marching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Order;
import org.shellfill.inpaint.shell.Rim;

class DistanceMapTest {

  private static final Size SIZE = new Size(90, 70);

  @Test
  void everyPixelSolvesTheUpwindEquation() {
    Random random = new Random(1);
    Canvas canvas = canvas((x, y) -> random.nextDouble() > 0.004, (x, y) -> false);
    DistanceMap map = DistanceMap.euclidean(canvas);
    Band band = canvas.band();
    int[] boundary = Rim.of(canvas);

    for (int slot : canvas.hole()) {
      if (Arrays.binarySearch(boundary, slot) < 0) {
        double x = map.at(slot) - Math.min(map.at(slot - 1), map.at(slot + 1));
        double y =
            map.at(slot)
                - Math.min(map.at(band.neighbour(slot, 0, -1)), map.at(band.neighbour(slot, 0, 1)));
        assertThat(Math.hypot(Math.max(x, 0), Math.max(y, 0))).isCloseTo(1, within(1e-5));
      }
    }
  }

  @Test
  void shellsHoldEqualDistancesInRisingOrder() {
    Canvas canvas = canvas((x, y) -> Math.hypot(x - 40, y - 30) < 25, (x, y) -> false);
    DistanceMap map = DistanceMap.euclidean(canvas);
    Order order = map.order();

    double last = 0;
    int pixels = 0;
    for (int[] shell = order.nextShell(); shell.length > 0; shell = order.nextShell()) {
      assertThat(map.at(shell[0])).isGreaterThan(last);
      last = map.at(shell[0]);
      assertThat(Arrays.stream(shell).mapToDouble(map::at).toArray()).containsOnly(last);
      pixels += shell.length;
    }
    assertThat(pixels).isEqualTo(canvas.hole().length);
  }

  @Test
  void theFrontGoesRoundBystanders() {
    Mask.Membership wall = (x, y) -> y == 2 && x < 60;
    Canvas canvas = canvas((x, y) -> y > 0 && !wall.contains(x, y), wall);

    assertThat(DistanceMap.euclidean(canvas).at(canvas.band().slot(10, 3))).isEqualTo(53);
  }

  @Test
  void theSkeletonOfARectangleIsItsRidgeAndDiagonals() {
    Canvas canvas = canvas((x, y) -> x >= 10 && x <= 80 && y >= 10 && y <= 50, (x, y) -> false);
    DistanceMap map = DistanceMap.euclidean(canvas);
    Band band = canvas.band();

    assertThat(map.isOnSkeleton(band.slot(45, 30))).isTrue();
    assertThat(map.isOnSkeleton(band.slot(20, 20))).isTrue();
    assertThat(map.isOnSkeleton(band.slot(45, 28))).isFalse();
    assertThat(map.isOnSkeleton(band.slot(23, 20))).isFalse();
  }

  private static Canvas canvas(Mask.Membership hole, Mask.Membership bystanders) {
    Image image = Image.of(SIZE, Channels.GREY, SampleType.UINT8, (x, y, c) -> 0);
    return new Canvas(new Damage(image, Mask.of(SIZE, hole), Mask.of(SIZE, bystanders)), 1);
  }
}
