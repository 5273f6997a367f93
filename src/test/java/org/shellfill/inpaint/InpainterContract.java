package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/** What every inpainter promises. Each method's test extends this. */
@PropertyDefaults(tries = 12, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
public abstract class InpainterContract {

  protected abstract Inpainter inpainter();

  /** False for a method that may leave the known range. */
  protected boolean onlyAverages() {
    return true;
  }

  /** A slanted edge with noise, holed by discs that may touch any border. */
  @Provide
  protected Arbitrary<Damage> scenes() {
    return Arbitraries.randomValue(
        random -> scene(random, new Size(36 + random.nextInt(20), 28 + random.nextInt(8))));
  }

  @Property(seed = "1")
  public void constantsAreKeptExactly(@ForAll("scenes") Damage scene) {
    assertKeepsAConstant(scene.hole());
  }

  @Example
  public void constantsAreKeptAtTheBordersAndInOneRow() {
    assertKeepsAConstant(
        Mask.of(new Size(40, 30), (x, y) -> Math.min(x, 39 - x) < 2 || Math.min(y, 29 - y) < 3));
    assertKeepsAConstant(Mask.of(new Size(60, 1), (x, y) -> x < 3 || (x > 30 && x < 38)));
    assertKeepsAConstant(Mask.of(new Size(1, 60), (x, y) -> y > 50));
  }

  @Property(seed = "2")
  public void valuesUnderTheMasksNeverMatter(@ForAll("scenes") Damage scene) {
    Mask bystanders = Mask.of(scene.hole().size(), (x, y) -> x == 9 && y < 12);
    Mask hidden = scene.hole().union(bystanders);
    Image spoilt =
        map(
            scene,
            (x, y, c) ->
                hidden.contains(x, y)
                    ? (x % 2 == 0 ? Double.NaN : 1e9)
                    : scene.image().sample(x, y, c));

    Inpainted plain = inpainter().inpaint(new Damage(scene.image(), scene.hole(), bystanders));
    Inpainted other = inpainter().inpaint(new Damage(spoilt, scene.hole(), bystanders));

    Assume.that(plain.unfilledPixels() == 0);
    assertThat(samples(other.image(), scene.hole()))
        .isEqualTo(samples(plain.image(), scene.hole()));
  }

  @Property(seed = "3")
  public void knownPixelsStayAndBoundTheRest(@ForAll("scenes") Damage scene) {
    Inpainted result = inpainter().inpaint(scene);

    double[] known = samples(scene.image(), scene.hole().inverted());
    assertThat(samples(result.image(), scene.hole().inverted())).isEqualTo(known);
    assertThat(result.filledPixels()).isEqualTo(scene.hole().count());
    var range = Arrays.stream(known).summaryStatistics();
    assertThat(Arrays.stream(samples(result.image(), scene.hole())))
        .allMatch(Double::isFinite)
        .allMatch(value -> !onlyAverages() || (value >= range.getMin() && value <= range.getMax()));
  }

  /** A power of two scales without rounding, so no threshold or tie can fall the other way. */
  @Property(seed = "4")
  public void scalingTheDataScalesTheResult(@ForAll("scenes") Damage scene) {
    double scale = 0x1p-12;
    Image small = map(scene, (x, y, c) -> scale * scene.image().sample(x, y, c));

    double[] scaled =
        samples(inpainter().inpaint(new Damage(small, scene.hole())).image(), scene.hole());

    assertThat(Arrays.stream(scaled).map(value -> value / scale).toArray())
        .containsExactly(samples(inpainter().inpaint(scene).image(), scene.hole()), within(1e-6));
  }

  @Example
  public void theResultDoesNotDependOnTheThreads() {
    Damage scene = scene(new Random(5), new Size(150, 110));
    assertThat(samples(inpainter().inpaint(scene, Execution.on(3)).image(), scene.hole()))
        .isEqualTo(samples(inpainter().inpaint(scene, Execution.on(1)).image(), scene.hole()));
  }

  @Example
  public void anEmptyHoleChangesNothing() {
    Image image = scene(new Random(6), new Size(20, 16)).image();
    Mask none = Mask.empty(image.size());
    assertThat(samples(inpainter().inpaint(new Damage(image, none)).image(), none.inverted()))
        .isEqualTo(samples(image, none.inverted()));
  }

  @Example
  public void pixelsThatBystandersCutOffAreCounted() {
    Size size = new Size(60, 40);
    Mask inner = Mask.of(size, (x, y) -> Math.abs(x - 20) <= 1 && Math.abs(y - 20) <= 1);
    Mask hole = inner.union(Mask.of(size, (x, y) -> x == 50 && y == 10));
    Image image = Image.of(size, Channels.GREY, SampleType.UINT8, (x, y, c) -> x);

    Inpainted result =
        inpainter().inpaint(new Damage(image, hole, inner.dilated(12).without(inner)));

    assertThat(result.filledPixels()).isEqualTo(1);
    assertThat(result.unfilledPixels()).isEqualTo(9);
  }

  private void assertKeepsAConstant(Mask hole) {
    double constant = -1234.1;
    Image image =
        Image.of(
            hole.size(),
            Channels.RGB,
            SampleType.FLOAT64,
            (x, y, c) -> hole.contains(x, y) ? 0 : constant);
    assertThat(samples(inpainter().inpaint(new Damage(image, hole)).image(), hole))
        .containsOnly(constant);
  }

  protected static Damage scene(Random random, Size size) {
    double slope = random.nextGaussian();
    Channels channels = List.of(Channels.values()).get(random.nextInt(Channels.values().length));
    Image image =
        Image.of(
            size,
            channels,
            SampleType.FLOAT64,
            (x, y, c) ->
                (y - size.height() / 2.0 > slope * (x - size.width() / 2.0) ? 200 - 40 * c : 30)
                    + 6 * random.nextDouble());
    Mask hole = Mask.empty(size);
    for (int disc = 0; disc < 3; disc++) {
      int centreX = disc == 0 ? size.width() / 2 : random.nextInt(size.width());
      int centreY = disc == 0 ? size.height() / 2 : random.nextInt(size.height());
      double radius = 1 + random.nextDouble() * size.height() / 6;
      hole = hole.union(Mask.of(size, (x, y) -> Math.hypot(x - centreX, y - centreY) <= radius));
    }
    return new Damage(image, hole);
  }

  /** Every sample of the pixels in a mask, in raster order. */
  public static double[] samples(Image image, Mask where) {
    int width = image.size().width();
    int channels = image.channels().count();
    return IntStream.range(0, image.size().pixels() * channels)
        .filter(index -> where.contains(index / channels % width, index / channels / width))
        .mapToDouble(
            index ->
                image.sample(index / channels % width, index / channels / width, index % channels))
        .toArray();
  }

  private static Image map(Damage scene, Image.SampleFunction function) {
    return Image.of(scene.image().size(), scene.image().channels(), SampleType.FLOAT64, function);
  }
}
