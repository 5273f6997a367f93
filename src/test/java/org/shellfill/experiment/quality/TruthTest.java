package org.shellfill.experiment.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

class TruthTest {

  private static final Size SIZE = new Size(37, 23);
  private static final Mask HOLE = Mask.of(SIZE, (x, y) -> (x + 2 * y) % 5 < 2);
  private static final Image.SampleFunction ORIGINAL =
      (x, y, c) -> (7 * x + 3 * y * y + 40 * c) % 256;
  private static final Image.SampleFunction FILL =
      (x, y, c) -> (ORIGINAL.at(x, y, c) + (HOLE.contains(x, y) ? x * y : 0)) % 256;

  /** The figures are scikit-image's, with Gaussian weights and the population covariance. */
  @ParameterizedTest
  @EnumSource(SampleType.class)
  void scoresAgreeWithAnotherImplementationInEverySampleType(SampleType type) {
    Truth truth = new Truth(stretched(ORIGINAL, type), HOLE);

    assertThat(truth.ssim(stretched(FILL, type))).isCloseTo(0.5955482740566613, within(1e-10));
    assertThat(truth.psnr(stretched(FILL, type))).isCloseTo(8.141509437653369, within(1e-10));
  }

  @Test
  void halfTheContrastKeepsAQuarterOfTheTextureWhateverTheSeam() {
    Truth truth = new Truth(stretched(ORIGINAL, SampleType.FLOAT64), HOLE);
    Image faded =
        stretched(
            (x, y, c) -> HOLE.contains(x, y) ? 90 + ORIGINAL.at(x, y, c) / 2 : ORIGINAL.at(x, y, c),
            SampleType.FLOAT64);

    assertThat(truth.textureKept(faded)).isCloseTo(0.25, within(1e-12));
    assertThat(truth.textureKept(truth.flatFill())).isZero();
  }

  @Test
  void theHeavyMasksLoseWhatThePaperSays() {
    Size size = new Size(300, 120);

    assertThat(MaskKind.GRID.draw(size, 1).count()).isEqualTo(size.pixels() * 25 / 36);
    // Four standard deviations of the binomial count.
    assertThat(MaskKind.IMPULSE_NOISE.draw(size, 1).count()).isCloseTo(28_800, within(304));
  }

  @ParameterizedTest
  @EnumSource(names = {"SCRATCHES", "TEXT", "DISCS", "IMPULSE_NOISE"})
  void aMaskFollowsItsSeedAndIsNeverEmptyOrFull(MaskKind kind) {
    Size least = new Size(MaskKind.LEAST_SIDE, MaskKind.LEAST_SIDE);
    for (int seed = 0; seed < 100; seed++) {
      Mask mask = kind.draw(least, seed);
      assertThat(mask).isEqualTo(kind.draw(least, seed)).isNotEqualTo(kind.draw(least, seed + 1));
      assertThat(mask.count()).isStrictlyBetween(0, least.pixels());
    }
  }

  private static Image stretched(Image.SampleFunction levels, SampleType type) {
    double black = type.isFloat() ? -3 : type.min();
    double step = type.isFloat() ? 0.125 : (type.max() - type.min()) / 255;
    return Image.of(SIZE, Channels.RGB, type, (x, y, c) -> black + step * levels.at(x, y, c));
  }
}
