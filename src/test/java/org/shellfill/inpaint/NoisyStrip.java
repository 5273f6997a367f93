package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;

/** The model problem as an image, so wide that its sides leave no trace in the middle. */
final class NoisyStrip {

  private static final int WIDTH = 1200;
  private static final int ROWS = 4;
  private static final int KNOWN_ROWS = 30;
  private static final double[] NOISE = new Random(1).doubles(WIDTH * KNOWN_ROWS).toArray();

  private NoisyStrip() {}

  static void assertFillsAs(Inpainter inpainter, Stencil stencil) {
    Size size = new Size(WIDTH, ROWS + KNOWN_ROWS);
    Image image =
        Image.of(
            size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> y < ROWS ? 9 : at(x, ROWS - y));
    Image filled = inpainter.inpaint(new Damage(image, Mask.of(size, (x, y) -> y < ROWS))).image();
    Strip strip = new Strip(WIDTH, new Rule.Uniform(stencil), NoisyStrip::at);
    double[] expected = new ReferenceBackend().fill(strip, ROWS).get(0);
    for (int x = WIDTH / 2 - 20; x < WIDTH / 2 + 20; x++) {
      assertThat(filled.sample(x, 0, 0)).isCloseTo(expected[x], within(1e-11));
    }
  }

  private static double at(int column, int row) {
    return NOISE[-row * WIDTH + column];
  }
}
