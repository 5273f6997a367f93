package org.shellfill.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.image.Inputs.input;
import static org.shellfill.image.Inputs.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {

  private static final Size SIZE = new Size(37, 21);

  @TempDir Path folder;

  private static Image noise(Channels channels, SampleType type) {
    SplittableRandom random = new SplittableRandom(5);
    return Image.of(
        SIZE,
        channels,
        type,
        (x, y, c) -> random.nextDouble(Math.max(-1e6, type.min()), Math.min(1e6, type.max())));
  }

  private Path write(Image image, String name) {
    ImageFile.write(image, Metadata.NONE, folder.resolve(name));
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "tif, UINT8 UINT16 INT16 FLOAT32 FLOAT64, GREY GREY_ALPHA RGB RGBA",
    "png, UINT8 UINT16, GREY GREY_ALPHA RGB RGBA",
    "pnm, UINT8 UINT16, GREY RGB",
    "bmp, UINT8, GREY RGB"
  })
  void aLosslessFormatKeepsEverySampleOrRefuses(String extension, String types, String kinds) {
    for (SampleType type : SampleType.values()) {
      for (Channels channels : Channels.values()) {
        Image image = noise(channels, type);
        String name = type + "-" + channels + "." + extension;
        if (List.of(types.split(" ", -1)).contains(type.name())
            && List.of(kinds.split(" ", -1)).contains(channels.name())) {
          Image read = ImageFile.open(write(image, name)).read();
          assertThat(read.layout()).isEqualTo(image.layout());
          assertThat(samples(read)).as(name).isEqualTo(samples(image));
        } else {
          assertThatThrownBy(() -> write(image, name)).hasMessageContaining("cannot hold");
          assertThat(folder.resolve(name)).doesNotExist();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.tif", "a.jpg"})
  void aProfileOfManySegmentsSurvivesAndChangesNoSample(String name) {
    ImageFile source = ImageFile.open(input("profile.png"));
    byte[] profile = Arrays.copyOf(source.metadata().iccProfile().orElseThrow(), 150_000);
    Image flat = Image.of(SIZE, Channels.RGB, SampleType.UINT8, (x, y, c) -> 200 - 70 * c);
    ImageFile.write(flat, Metadata.NONE.withProfile(profile), folder.resolve(name));
    assertThat(ImageFile.open(folder.resolve(name)).metadata().iccProfile()).contains(profile);
    assertThat(samples(folder.resolve(name)))
        .containsExactly(samples(flat), within(name.endsWith("jpg") ? 2.0 : 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyOrientationIsReadAsDisplayed(int tag) {
    ImageFile file = ImageFile.open(input("orientation-" + tag + ".png"));
    assertThat(file.size()).isEqualTo(new Size(3, 2));
    assertThat(samples(file.read())).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void transparentPixelsKeepTheirColours() {
    assertThat(samples(input("palette-alpha.png"))).containsExactly(10, 20, 30, 0, 40, 50, 60, 128);
    assertThat(samples(input("two-bit-keyed.png")))
        .containsExactly(0, 255, 85, 0, 170, 255, 255, 255);
  }

  @Test
  void theFloatPredictorIsUndone() {
    assertThat(samples(input("float-predictor.tif"))).containsExactly(-1.5, 2, 1e9, 0.25, 7, -3);
  }

  @Test
  void plainPnmIsReadByContentAndKeepsItsWhite() throws IOException {
    ImageFile file =
        ImageFile.open(Files.writeString(folder.resolve("a.png"), "P2 # c\n2 1 1023\n7 1023"));
    ImageFile.write(file.read(), file.metadata(), folder.resolve("b.pgm"));
    assertThat(samples(folder.resolve("b.pgm"))).containsExactly(7, 1023);
    assertThat(ImageFile.open(folder.resolve("b.pgm")).metadata().white()).hasValue(1023);
    assertThat(samples(Files.writeString(folder.resolve("c.pbm"), "P1 3 1 011")))
        .containsExactly(255, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.tif", "a.jpg", "a.bmp", "a.ppm"})
  void aFileCutAnywhereIsRefusedByName(String name) throws IOException {
    byte[] whole = Files.readAllBytes(write(noise(Channels.RGB, SampleType.UINT8), name));
    for (int length : new int[] {0, 5, 12, 30, 100, whole.length / 2, whole.length - 9}) {
      Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> samples(cut), "cut at %d", length)
          .isInstanceOf(ImageFileException.class)
          .hasMessageContaining(name)
          .hasMessageNotContaining("java.");
    }
  }

  @Test
  void aFlippedBitInAPngIsRefused() throws IOException {
    Path file = write(noise(Channels.RGB, SampleType.UINT8), "a.png");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> ImageFile.open(file)).hasMessageContaining("damaged");
  }

  @Test
  void aHugeImageIsRefusedFromItsHeader() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pgm"), "P5 70000 70000 255\n");
    assertThatThrownBy(() -> ImageFile.open(file))
        .hasMessageContainingAll("70000x70000", "250 megapixels");
  }

  /** Each row gives the samples of a pixel outside the mask, and of one inside. */
  @ParameterizedTest
  @CsvSource({
    "GREY, UINT16, 0, 255",
    "GREY, UINT16, 300, 65535",
    "GREY, FLOAT32, 0, 1",
    "GREY, UINT8, 0, 100",
    "RGB, UINT8, 0 0 0, 0 0 255",
    "RGBA, UINT8, 0 0 0 255, 255 255 255 255",
    "RGBA, UINT8, 255 255 255 0, 0 0 0 255",
    "RGBA, UINT8, 0 0 0 0, 255 0 0 90"
  })
  void everyKindOfMaskMeansTheSame(Channels channels, SampleType type, String off, String on) {
    Mask meant = Mask.of(SIZE, (x, y) -> x > 30 && y < 5);
    Image drawn =
        Image.of(
            SIZE,
            channels,
            type,
            (x, y, c) -> Double.parseDouble((meant.contains(x, y) ? on : off).split(" ", -1)[c]));
    List<String> warnings = new ArrayList<>();
    assertThat(ImageFile.open(write(drawn, "m.tif")).readMask(warnings::add)).isEqualTo(meant);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSoftMaskIsCutHalfWayWithAWarning() {
    Image ramp = Image.of(SIZE, Channels.GREY, SampleType.UINT8, (x, y, c) -> 7 * x);
    List<String> warnings = new ArrayList<>();
    assertThat(ImageFile.open(write(ramp, "m.png")).readMask(warnings::add))
        .isEqualTo(Mask.of(SIZE, (x, y) -> x > 18));
    assertThat(warnings).hasSize(1);
  }
}
