package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.stencil.Angle;

class FullyImplicitTest extends InpainterContract {

  private static final Size SIZE = new Size(64, 48);
  private static final Mask DISC = Mask.of(SIZE, (x, y) -> Math.hypot(x - 31, y - 23) < 12);

  @Override
  protected FullyImplicit inpainter() {
    return FullyImplicit.defaults();
  }

  /** The floor of 1e-6 on eight neighbours moves a mean of up to 255 by at most about 1e-3. */
  @Property(seed = "11")
  void eachPixelIsTheMeanOfItsWholeBall(
      @ForAll @IntRange(max = 179) int degrees,
      @ForAll @IntRange(min = 1, max = 4) int radius,
      @ForAll @IntRange(max = 12) int mu) {
    Random random = new Random(degrees);
    Angle angle = Angle.degrees(degrees);
    Image fill =
        guided(angle, mu)
            .withRadius(radius)
            .inpaint(new Damage(grey(SIZE, (x, y, c) -> random.nextInt(256)), DISC))
            .image();

    Image means =
        grey(SIZE, (x, y, c) -> DISC.contains(x, y) ? mean(fill, x, y, angle, radius, mu) : 0);
    assertThat(samples(fill, DISC)).containsExactly(samples(means, DISC), within(2e-3));
  }

  @Example
  void aRampIsContinuedWhateverTheGuide() {
    Image ramp = grey(SIZE, (x, y, c) -> 3 * x - 2 * y);
    for (FullyImplicit method : List.of(inpainter(), guided(Angle.degrees(17), 50))) {
      Image fill = method.withTolerance(1e-7).inpaint(new Damage(ramp, DISC)).image();
      assertThat(samples(fill, DISC)).containsExactly(samples(ramp, DISC), within(1e-4));
    }
  }

  @Example
  void theRoundsFindAnEdgeThatTheIsotropicFillSmears() {
    Image edge = grey(SIZE, (x, y, c) -> 100 + 100 * Math.tanh(y - 23 - 0.4 * (x - 31)));

    assertThat(squaredError(inpainter(), edge))
        .isLessThan(squaredError(inpainter().withRounds(0), edge) / 2);
  }

  /** No line of the guide meets a known pixel, so only the floor joins the rows to the data. */
  @Example
  void aGuideThatNeverLeavesTheHoleStillHasOneSolution() {
    Image ramp = grey(SIZE, (x, y, c) -> 5 * y);
    Mask band = Mask.of(SIZE, (x, y) -> y > 10 && y < 40);

    Inpainted result = guided(Angle.degrees(0), 1e6).inpaint(new Damage(ramp, band));

    assertThat(result.warnings()).isEmpty();
    assertThat(samples(result.image(), band)).containsExactly(samples(ramp, band), within(0.01));
  }

  @Example
  void aDiagonalCorridorBetweenBystandersIsFilled() {
    Mask corridor = Mask.of(SIZE, (x, y) -> x == y && x > 0);
    Mask bystanders = Mask.of(SIZE, (x, y) -> x != y && x + y < 110);

    Inpainted result =
        inpainter().inpaint(new Damage(grey(SIZE, (x, y, c) -> 7 + x), corridor, bystanders));

    assertThat(result.warnings()).isEmpty();
    assertThat(result.unfilledPixels()).isZero();
    assertThat(samples(result.image(), corridor)).containsOnly(new double[] {7}, within(0.01));
  }

  @Property(seed = "12", tries = 4)
  void solvesConvergeAmongScatteredBystanders(@ForAll long seed) {
    Random random = new Random(seed);
    Mask bystanders = Mask.of(SIZE, (x, y) -> random.nextDouble() < 0.4);
    Image noise = grey(SIZE, (x, y, c) -> random.nextInt(256));
    Damage damage = new Damage(noise, DISC.dilated(8).without(bystanders), bystanders);

    assertThat(inpainter().inpaint(damage).warnings()).isEmpty();
  }

  @Example
  void aSolveThatIsCutShortWarnsAndStaysInRange() {
    Image stripes = grey(SIZE, (x, y, c) -> x / 8 % 2);

    Inpainted result = inpainter().withMaxIterations(1).inpaint(new Damage(stripes, DISC));

    assertThat(result.warnings()).singleElement().asString().contains("had not converged");
    for (double value : samples(result.image(), DISC)) {
      assertThat(value).isBetween(0.0, 1.0);
    }
  }

  /** Sweeps alone would need 16 times the work a pixel. */
  @Example
  void workAPixelHardlyGrowsWithTheHole() {
    assertThat(workAPixel(200)).isLessThan(2 * workAPixel(50));
  }

  @Example
  void progressRisesToOne() {
    List<Double> heard = new ArrayList<>();

    inpainter().inpaint(scene(new Random(3), SIZE), new Execution(2, heard::add));

    assertThat(heard).hasSizeGreaterThan(5).isSorted().endsWith(1.0).allMatch(share -> share >= 0);
  }

  @Example
  void settingsOutOfRangeAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withRadius(11));
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withRounds(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withKappa(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withRho(0));
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withTolerance(0));
    assertThatIllegalArgumentException().isThrownBy(() -> inpainter().withMaxIterations(0));
  }

  private FullyImplicit guided(Angle angle, double mu) {
    return inpainter().withConstantGuide(angle, mu).withTolerance(1e-6);
  }

  private double workAPixel(int diameter) {
    Size size = new Size(diameter + 20, diameter + 20);
    double middle = size.width() / 2.0;
    Mask hole = Mask.of(size, (x, y) -> Math.hypot(x - middle, y - middle) < diameter / 2.0);
    Damage damage = new Damage(grey(size, (x, y, c) -> y > middle ? 1 : 0), hole);
    FullyImplicit.Counted counted =
        guided(Angle.degrees(20), 50).inpaintAndCount(damage, Execution.on(1));
    assertThat(counted.inpainted().warnings()).isEmpty();
    return (double) counted.work() / hole.count();
  }

  private static double squaredError(Inpainter method, Image truth) {
    double[] filled = samples(method.inpaint(new Damage(truth, DISC)).image(), DISC);
    double[] hidden = samples(truth, DISC);
    double sum = 0;
    for (int index = 0; index < filled.length; index++) {
      sum += Math.pow(filled[index] - hidden[index], 2);
    }
    return sum;
  }

  /** HHS 2018, eq. 6 over the rotated ball, as it is written. */
  private static double mean(Image image, int x, int y, Angle guide, int radius, double mu) {
    double sum = 0;
    double total = 0;
    for (int along = -radius; along <= radius; along++) {
      for (int across = -radius; across <= radius; across++) {
        double distance = Math.hypot(along, across);
        if (distance > 0 && distance <= radius) {
          double weight = Math.exp(-mu * mu * across * across / (2 * radius * radius)) / distance;
          double right = along * guide.cos() - across * guide.sin();
          double up = along * guide.sin() + across * guide.cos();
          sum += weight * bilinear(image, x + right, y - up);
          total += weight;
        }
      }
    }
    return sum / total;
  }

  private static double bilinear(Image image, double x, double y) {
    double sum = 0;
    for (int row = (int) y; row <= (int) y + 1; row++) {
      for (int column = (int) x; column <= (int) x + 1; column++) {
        sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * image.sample(column, row, 0);
      }
    }
    return sum;
  }

  private static Image grey(Size size, Image.SampleFunction samples) {
    return Image.of(size, Channels.GREY, SampleType.FLOAT64, samples);
  }
}
