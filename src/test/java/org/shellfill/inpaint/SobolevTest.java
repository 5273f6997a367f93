package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Sobolev.Norm;
import org.shellfill.inpaint.Sobolev.Priority;
import org.shellfill.inpaint.Sobolev.Ties;
import org.shellfill.inpaint.Sobolev.Traced;

class SobolevTest extends ExemplarContract {

  private static final Size SMALL = new Size(19, 16);

  /** One part touches a corner. */
  private static final Mask HOLE =
      Mask.of(SMALL, (x, y) -> (x >= 10 && x < 14 && y >= 8 && y < 11) || x + y < 2);

  @Override
  protected Inpainter inpainter() {
    return Sobolev.defaults();
  }

  @Override
  protected Inpainter trainedOn(TrainingSet training) {
    return Sobolev.defaults().withTrainingSet(training);
  }

  @Example
  void theNaiveTwinGivesTheSameOrderTiesEnergiesAndValues() {
    Random random = new Random(3);
    for (int order = 0; order <= 2; order++) {
      for (Norm norm : Norm.values()) {
        for (Priority priority : Priority.values()) {
          int greys = priority == Priority.MATCH ? 4 : 2; // Few greys make many ties.
          Sobolev method =
              Sobolev.defaults()
                  .withPatch(order == 1 && norm == Norm.L2 ? 5 : 3)
                  .withOrder(order)
                  .withNorm(norm)
                  .withPriority(priority);
          assertAgreesWithTwin(method, new Damage(noise(random, Channels.GREY, greys), HOLE));
        }
      }
    }
  }

  @Example
  void byChannelFillsEachChannelAsAGreyImage() {
    Image colour = noise(new Random(4), Channels.RGB, 4);
    Sobolev method = Sobolev.defaults().withPatch(3).withColour(Sobolev.Colour.BY_CHANNEL);
    Image filled = method.inpaint(new Damage(colour, HOLE)).image();
    for (int channel = 0; channel < 3; channel++) {
      Image alone = method.inpaint(new Damage(channel(colour, channel), HOLE)).image();
      assertThat(samples(channel(filled, channel), HOLE)).isEqualTo(samples(alone, HOLE));
    }
  }

  @Example
  void higherOrdersAddNothingForAnErrorThatIsConstant() {
    Size size = new Size(40, 15);
    Image ramp = Image.of(size, Channels.GREY, SampleType.UINT8, (x, y, c) -> 3 * x + y);
    Damage damage = new Damage(ramp, Mask.of(size, (x, y) -> x == 30 && y == 7));
    Sobolev method =
        Sobolev.defaults().withTrainingSet(TrainingSet.of(Mask.of(size, (x, y) -> x < 15)));
    for (int order = 0; order <= 3; order++) {
      double shortfall = 3 * (30 - 12) - (7 - 2 - order); // From the brightest candidate.
      Traced traced = method.withOrder(order).trace(damage, Execution.on(1));
      assertThat(traced.traces().get(0).steps().get(0).energy())
          .isCloseTo(Math.pow(shortfall / (3 * 39 + 14), 2), withinPercentage(1e-4));
    }
  }

  @Example
  void theMeanOfTiesGreysWhatWideningRestores() {
    Size size = new Size(64, 60);
    Image dots =
        Image.of(size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> x % 9 + y % 9 == 0 ? 1 : 0);
    Damage damage = new Damage(dots, Mask.of(size, (x, y) -> x == 27 && y == 27));
    Sobolev method = Sobolev.defaults();
    assertThat(method.withTies(Ties.MEAN).inpaint(damage).image().sample(27, 27, 0))
        .isStrictlyBetween(0.0, 0.1);
    assertThat(method.inpaint(damage).image().sample(27, 27, 0)).isEqualTo(1);
  }

  @Example
  void threadsThatShareOneSearchFindTheSameTies() {
    Size size = new Size(230, 170);
    Random random = new Random(7);
    Image image = Image.of(size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> random.nextInt(2));
    Damage damage = new Damage(image, Mask.of(size, (x, y) -> x / 5 == 20 && y / 4 == 9));
    Sobolev method =
        Sobolev.defaults().withPatch(3).withOrder(0).withTrainingSet(TrainingSet.wholeImage());
    assertThat(method.trace(damage, Execution.on(3)).traces())
        .isEqualTo(method.trace(damage, Execution.on(1)).traces());
  }

  @Example
  void propagationLowersTheTrust() {
    Damage damage = new Damage(noise(new Random(5), Channels.GREY, 4), HOLE);
    List<Double> totals =
        IntStream.of(0, 1)
            .mapToObj(on -> Sobolev.defaults().withTrustPropagation(on == 1))
            .map(method -> method.trace(damage, Execution.on(1)).traces().get(0).steps())
            .map(steps -> steps.stream().mapToDouble(Sobolev.Step::trust).sum())
            .toList();
    assertThat(totals.get(1)).isLessThan(totals.get(0));
  }

  private static void assertAgreesWithTwin(Sobolev method, Damage damage) {
    Traced fast = method.withTies(Ties.MEAN).withMaxScans(3).trace(damage, Execution.on(2));
    Sobolev.Trace trace = fast.traces().get(0);
    NaiveSobolev naive = new NaiveSobolev(method, damage);
    naive.firstScan();
    assertThat(trace.steps()).isEqualTo(naive.steps);
    for (int scan = 0; scan < trace.energies().size(); scan++) {
      if (scan > 0) {
        naive.scanAgain();
      }
      assertThat(trace.energies().get(scan))
          .isCloseTo(naive.totalEnergy(), withinPercentage(1e-10));
    }
    assertThat(samples(fast.result().image(), Mask.empty(SMALL).inverted()))
        .isEqualTo(naive.values);
  }

  private static Image noise(Random random, Channels channels, int greys) {
    return Image.of(
        SMALL,
        channels,
        SampleType.FLOAT64,
        (x, y, c) -> 255.0 / (greys - 1) * random.nextInt(greys));
  }

  private static Image channel(Image image, int channel) {
    return Image.of(SMALL, Channels.GREY, image.type(), (x, y, c) -> image.sample(x, y, channel));
  }
}
