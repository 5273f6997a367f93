package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.image.Inputs.input;
import static org.shellfill.image.Inputs.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/** Every method, on each kind of file that trips inpainters. */
class InpaintInputsTest {

  @TempDir Path folder;

  private Shell inpaint(InpaintMethod method, String image, String mask, String output) {
    return Shell.run(
        "inpaint --json --method " + method,
        input(image),
        input(mask),
        "-o",
        folder.resolve(output));
  }

  private void assertFlat(String output, SampleType type, double slack, double... pixel) {
    Image image = ImageFile.open(folder.resolve(output)).read();
    assertThat(image.size()).isEqualTo(new Size(56, 40));
    assertThat(image.type()).isEqualTo(type);
    double[] expected = new double[image.size().pixels() * pixel.length];
    Arrays.setAll(expected, i -> pixel[i % pixel.length]);
    assertThat(samples(image)).containsExactly(expected, within(slack));
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfMaskFillsTheSamePixels(InpaintMethod method) throws IOException {
    for (String kind :
        new String[] {
          ".png", "-zero-one.png", "-near-black.png", "-lossy.jpg", "-in-alpha.png", "-palette.png"
        }) {
      Shell shell = inpaint(method, "grey.png", "mask" + kind, "a.png");
      assertThat(shell.json().at("/frames/0/filled_pixels").asInt()).as(kind).isEqualTo(140);
      assertThat(shell.err()).isEmpty();
      assertFlat("a.png", SampleType.UINT8, 0, 128);
    }
    inpaint(method, "grey-whole.png", "mask-frame.png", "b.png").succeeded();
    assertFlat("b.png", SampleType.UINT8, 0, 128);
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyMaskChangesNothingAndWarns(InpaintMethod method) {
    assertThat(inpaint(method, "grey.png", "mask-nothing.png", "a.png").succeeded().err())
        .contains("warning", "mask-nothing.png");
    assertThat(samples(folder.resolve("a.png"))).isEqualTo(samples(input("grey.png")));
  }

  @ParameterizedTest
  @EnumSource
  void badInputIsRefusedAndLeavesNothing(InpaintMethod method) {
    inpaint(method, "grey.png", "mask-everything.png", "a.png")
        .wasRefusedWith("nothing is known", "--invert-mask");
    inpaint(method, "grey.png", "mask-wrong-size.png", "a.png")
        .wasRefusedWith("grey.png", "mask-wrong-size.png", "56x40", "56x39");
    inpaint(method, "truncated.png", "mask.png", "a.png").wasRefusedWith("truncated.png");
    inpaint(method, "rgba.png", "mask.png", "a.jpg").wasRefusedWith("a.jpg", "alpha");
    inpaint(method, "float-nan.tif", "mask.png", "a.png").wasRefusedWith("a.png", ".tif");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void depthAlphaAndProfileSurvive(InpaintMethod method) {
    inpaint(method, "rgb16.png", "mask.png", "a.png").succeeded();
    assertFlat("a.png", SampleType.UINT16, 0, 60000, 30001, 3);
    inpaint(method, "rgba.png", "mask.png", "b.png").succeeded();
    assertFlat("b.png", SampleType.UINT8, 0, 200, 40, 40, 77);
    inpaint(method, "float-nan.tif", "mask.png", "c.tif").succeeded();
    assertFlat("c.tif", SampleType.FLOAT32, 0, -1234.5);
    inpaint(method, "profile.png", "mask.png", "d.png").succeeded();
    assertFlat("d.png", SampleType.UINT8, 0, 200, 40, 40);
    assertThat(ImageFile.open(folder.resolve("d.png")).metadata().iccProfile())
        .contains(ImageFile.open(input("profile.png")).metadata().iccProfile().orElseThrow());
  }

  /** The slack is for JPEG's noise; a misplaced mask would leave black. */
  @ParameterizedTest
  @EnumSource
  void jpegsAreReadAsTheyAreDisplayed(InpaintMethod method) {
    assertThat(inpaint(method, "cmyk.jpg", "mask.png", "a.png").succeeded().err()).contains("CMYK");
    assertFlat("a.png", SampleType.UINT8, 1, 200, 40, 40);
    inpaint(method, "rotated.jpg", "mask.png", "b.png").succeeded();
    assertFlat("b.png", SampleType.UINT8, 5, 200, 200, 200);
  }
}
