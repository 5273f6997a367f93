package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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

/** Checks that both fast-marching methods must pass. */
final class MarchingScenes {

  private MarchingScenes() {}

  static Image grey(Size size, Image.SampleFunction function) {
    return Image.of(size, Channels.GREY, SampleType.FLOAT64, function);
  }

  static Mask disc(Size size, double radius) {
    return Mask.of(
        size, (x, y) -> Math.hypot(x - size.width() / 2.0, y - size.height() / 2.0) < radius);
  }

  /** Compares the columns that the sides cannot have reached with the strip solver's. */
  static void assertMatchesTheStrip(Inpainter inpainter, Stencil stencil, int radius) {
    int rows = 9;
    Size size = new Size(2 * rows * radius + 12, rows + radius);
    Random random = new Random(1);
    Image image = grey(size, (x, y, c) -> random.nextDouble());
    Strip strip =
        new Strip(
            size.width(),
            new Rule.Uniform(stencil),
            (column, row) -> image.sample(column, rows - row, 0));

    Image filled = inpainter.inpaint(new Damage(image, Mask.of(size, (x, y) -> y < rows))).image();

    double[] top = new ReferenceBackend().fill(strip, rows).get(0);
    for (int x = rows * radius; x < size.width() - rows * radius; x++) {
      assertThat(filled.sample(x, 0, 0)).isCloseTo(top[x], within(1e-13));
    }
  }

  /** A diagonal line of hole pixels between bystanders, with a known pixel at one end only. */
  static void assertPassesDiagonalGaps(Inpainter inpainter) {
    Size size = new Size(9, 8);
    Mask hole = Mask.of(size, (x, y) -> x == y && x > 0);
    Image image = grey(size, (x, y, c) -> x + y == 0 ? 7 : 100);

    Inpainted result = inpainter.inpaint(new Damage(image, hole, Mask.of(size, (x, y) -> x != y)));

    assertThat(InpainterContract.samples(result.image(), hole)).hasSize(7).containsOnly(7);
  }

  /** Pixels of one shell that read each other in raster order would break the symmetry. */
  static void assertCommutesWithMirroring(Inpainter inpainter, double tolerance) {
    Damage scene = InpainterContract.scene(new Random(3), new Size(61, 47));
    Size size = scene.image().size();
    Image mirror =
        Image.of(
            size,
            scene.image().channels(),
            SampleType.FLOAT64,
            (x, y, c) -> scene.image().sample(60 - x, y, c));
    Mask mirrorHole = Mask.of(size, (x, y) -> scene.hole().contains(60 - x, y));

    Image plain = inpainter.inpaint(scene).image();
    Image mirrored = inpainter.inpaint(new Damage(mirror, mirrorHole)).image();

    Image back =
        Image.of(
            size, plain.channels(), SampleType.FLOAT64, (x, y, c) -> mirrored.sample(60 - x, y, c));
    assertThat(InpainterContract.samples(back, scene.hole()))
        .containsExactly(InpainterContract.samples(plain, scene.hole()), within(tolerance));
  }

  /** The first layer of this hole is cut into batches, and shared between threads. */
  static void assertThreadsAgreeOnImpulseNoise(Inpainter inpainter) {
    Size size = new Size(420, 400);
    Random random = new Random(2);
    Damage damage =
        new Damage(
            grey(size, (x, y, c) -> random.nextDouble()),
            Mask.of(size, (x, y) -> random.nextDouble() < 0.7));

    assertThreadsAgree(inpainter, damage);
  }

  /** Round a disc, the pixels of a layer read each other in chains that cross threads' shares. */
  static void assertThreadsAgreeOnALargeHole(Inpainter inpainter) {
    Size size = new Size(330, 310);
    Random random = new Random(4);

    assertThreadsAgree(
        inpainter, new Damage(grey(size, (x, y, c) -> random.nextDouble()), disc(size, 150)));
  }

  private static void assertThreadsAgree(Inpainter inpainter, Damage damage) {
    double[] one =
        InpainterContract.samples(
            inpainter.inpaint(damage, Execution.on(1)).image(), damage.hole());
    double[] five =
        InpainterContract.samples(
            inpainter.inpaint(damage, Execution.on(5)).image(), damage.hole());

    assertThat(Arrays.mismatch(one, five)).isEqualTo(-1);
  }
}
