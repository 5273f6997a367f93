package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.image.Inputs.samples;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Metadata;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

class InpaintExemplarsTest {

  @TempDir Path folder;
  private Path image;
  private Path mask;
  private Path out;

  @BeforeEach
  void drawSpecklesWithAHole() {
    Random random = new Random(1);
    image = draw("image.png", (x, y, c) -> random.nextInt(5) == 0 ? 220 : 20);
    mask = draw("mask.png", (x, y, c) -> x >= 14 && x < 26 && y >= 12 && y < 22 ? 255 : 0);
    out = folder.resolve("out.png");
  }

  @ParameterizedTest
  @CsvSource({
    "criminisi, --patch 5",
    "criminisi, --training-nearest 9",
    "criminisi --patch 3, --training-band 4",
    "sobolev, --patch 3",
    "sobolev, --training-nearest 9",
    "sobolev, --order 2",
    "sobolev, --norm l1",
    "sobolev, --priority energy",
    "sobolev, --colour by-channel",
    "sobolev --order 0 --patch 3, --ties mean",
    "sobolev, --no-trust-propagation",
    "sobolev, --max-scans 1",
    "sobolev --priority energy, --scan-tolerance 0.9"
  })
  void eachOptionReachesItsMethod(String method, String option) {
    assertThat(result(method + " " + option)).isNotEqualTo(result(method));
  }

  @ParameterizedTest
  @CsvSource({
    "guidefill --patch 5, guidefill has no --patch",
    "criminisi --order 1, criminisi has no --order",
    "sobolev --radius 3, sobolev has no --radius",
    "sobolev --patch 4, odd",
    "sobolev --order 4, order",
    "sobolev --max-scans 0, scans",
    "sobolev --training-band 0, training set is empty",
    "sobolev --training-band 3, patch is larger than the training set",
    "criminisi --patch 31, patch is larger than the training set",
    "sobolev --training-all --training-band 9, no effect",
    "sobolev --training absent.png, absent.png"
  })
  void whatCannotWorkIsRefused(String options, String message) {
    inpaint(options).wasRefusedWith(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void aTrainingMaskIsUsedCheckedAndKept() {
    Path left = draw("left.png", (x, y, c) -> x < 10 ? 255 : 0);
    assertThat(result("sobolev --training", left)).isNotEqualTo(result("sobolev"));
    inpaint("sobolev --training", mask).wasRefusedWith("training set is empty");
    inpaint("sobolev --training", out).wasRefusedWith("is the input");
  }

  private Path draw(String name, Image.SampleFunction function) {
    Path file = folder.resolve(name);
    Image drawn = Image.of(new Size(44, 36), Channels.RGB, SampleType.UINT8, function);
    ImageFile.write(drawn, Metadata.NONE, file);
    return file;
  }

  private Shell inpaint(String method, Path... values) {
    Object[] rest =
        values.length == 0
            ? new Object[] {image, mask, "-o", out}
            : new Object[] {values[0], image, mask, "-o", out};
    return Shell.run("inpaint --method " + method, rest);
  }

  private double[] result(String method, Path... values) {
    inpaint(method, values).succeeded();
    return samples(out);
  }
}
