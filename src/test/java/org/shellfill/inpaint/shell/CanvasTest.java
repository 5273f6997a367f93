package org.shellfill.inpaint.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainted;

class CanvasTest {

  @Property(seed = "1")
  void aWindowRoundAHolePixelShowsWhatIsKnownAndNothingElse(
      @ForAll @IntRange(min = 1, max = 30) int width,
      @ForAll @IntRange(min = 1, max = 20) int height,
      @ForAll @IntRange(min = 1, max = 4) int margin) {
    Size size = new Size(width, height);
    Random random = new Random(width * 31L + height);
    Mask hole = Mask.of(size, (x, y) -> random.nextInt(30) == 0);
    Mask bystanders = Mask.of(size, (x, y) -> random.nextInt(9) == 0);
    Image image = Image.of(size, Channels.GREY, SampleType.UINT16, (x, y, c) -> 1 + x + 100 * y);

    Canvas canvas = new Canvas(new Damage(image, hole, bystanders), margin);

    assertThat(canvas.hole()).hasSize(hole.count());
    for (int slot : canvas.hole()) {
      for (int dy = -margin; dy <= margin; dy++) {
        for (int dx = -margin; dx <= margin; dx++) {
          int x = canvas.band().x(slot) + dx;
          int y = canvas.band().y(slot) + dy;
          int seen = canvas.band().neighbour(slot, 0, dy) + dx;
          boolean known = size.contains(x, y) && !hole.contains(x, y) && !bystanders.contains(x, y);
          assertThat(canvas.isReadable(seen)).isEqualTo(known);
          assertThat(canvas.values()[seen]).isEqualTo(known ? image.sample(x, y, 0) : 0);
        }
      }
    }
  }

  @Test
  void onlyFilledPixelsAreWrittenAndNaNIsNeverRead() {
    Size size = new Size(4, 1);
    double[] samples = {510, Double.NaN, 7, 8};
    Image image = Image.of(size, Channels.GREY, SampleType.FLOAT32, (x, y, c) -> samples[x]);
    Canvas canvas = new Canvas(new Damage(image, Mask.of(size, (x, y) -> x >= 2)), 2);
    assertThat(canvas.isReadable(canvas.band().slot(1, 0))).isFalse();

    canvas.markFilled(canvas.hole()[0]);
    Inpainted result = canvas.finishWithinRange(List.of());

    assertThat(result.image().sample(2, 0, 0)).isEqualTo(510);
    assertThat(result.image().sample(3, 0, 0)).isEqualTo(8);
    assertThat(result.unfilledPixels()).isEqualTo(1);
  }
}
