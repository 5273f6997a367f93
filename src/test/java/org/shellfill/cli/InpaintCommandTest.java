package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.image.Inputs.input;
import static org.shellfill.image.Inputs.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Mask;
import org.shellfill.image.Metadata;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

class InpaintCommandTest {

  private static final Size SIZE = new Size(64, 56);

  @TempDir Path folder;
  private Path image;
  private Path mask;
  private Path out;

  @BeforeEach
  void drawAnEdgeAcrossAHole() {
    image = draw("image.png", (x, y, c) -> (y > 0.6 * x + 9 ? 190 : 30) + (x * x + 3 * y) % 7);
    mask = drawMask("mask.png", (x, y) -> x >= 22 && x < 42 && y >= 20 && y < 36);
    out = folder.resolve("out.png");
  }

  private Path draw(String name, Image.SampleFunction function) {
    Path file = folder.resolve(name);
    ImageFile.write(Image.of(SIZE, Channels.GREY, SampleType.UINT8, function), Metadata.NONE, file);
    return file;
  }

  private Path drawMask(String name, Mask.Membership white) {
    return draw(name, (x, y, c) -> white.contains(x, y) ? 255 : 0);
  }

  private Shell inpaint(String options) {
    return Shell.run(("inpaint " + options).strip(), image, mask, "-o", out);
  }

  private double[] result(String options) {
    inpaint(options).succeeded();
    return samples(out);
  }

  @ParameterizedTest
  @CsvSource({
    "least-blur, --radius 6",
    "least-blur, --angle 100",
    "least-blur, --no-splines",
    "least-blur --angle 0, --no-smart-order",
    "guidefill --angle 10, --adaptive-radius 20",
    "telea, --radius 6",
    "telea, --no-gradient",
    "telea, --weight simplest",
    "coherence-transport, --radius 2",
    "coherence-transport, --kappa 1",
    "coherence-transport, --sigma 4",
    "coherence-transport, --rho 1",
    "coherence-transport, --tensor unmodified",
    "coherence-transport, --adapted-distance 0.3",
    "coherence-transport, --angle 45",
    "coherence-transport --angle 45, --mu 1",
    "implicit, --radius 4",
    "implicit, --rounds 0",
    "implicit, --kappa 1",
    "implicit, --sigma 4",
    "implicit, --rho 1",
    "implicit, --tolerance 100",
    "implicit, --max-iterations 1",
    "implicit, --angle 45",
    "implicit --angle 45, --mu 1",
    "guidefill, --radius 6",
    "guidefill, --mu 1",
    "guidefill, --angle 45",
    "guidefill, --no-splines",
    "guidefill, --no-ghost-pixels",
    "guidefill --angle 10, --no-smart-order",
    "guidefill, --confidence 0.4",
    "guidefill, --max-shells 2",
    "semi-implicit-guidefill --angle 5, --sweeps 1",
    "semi-implicit-guidefill --angle 5, --max-sweeps 1",
    "semi-implicit-guidefill --angle 5, --tolerance 100",
    "semi-implicit-guidefill --angle 5 --sweeps 1, --solver jacobi"
  })
  void eachOptionReachesItsMethod(String method, String option) {
    assertThat(result("--method " + method + " " + option))
        .isNotEqualTo(result("--method " + method));
  }

  @ParameterizedTest
  @CsvSource({
    "--method telea --mu 3, telea has no --mu",
    "--method least-blur --backend opencl, least-blur has no opencl back end",
    "--method semi-implicit-guidefill --adaptive-radius 9, has no --adaptive-radius",
    "--kappa 3, guidefill has no --kappa",
    "--solver sor, guidefill has no --solver",
    "--method coherence-transport --mu 3, only with --angle",
    "--method implicit --mu 3, implicit takes --mu only with --angle",
    "--method implicit --angle 3 --rounds 2, no effect",
    "--angle 3 --no-splines, no effect",
    "--method telea --backend opencl, telea has no opencl back end",
    "--radius 0, radius",
    "--threads 0, --threads",
    "--dilate -1, --dilate",
    "--dilate 99, once dilated",
    "--format png, --format",
    "--splines absent.svg, absent.svg"
  })
  void anOptionThatCannotApplyIsRefused(String options, String message) {
    inpaint(options).wasRefusedWith(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void theMaskIsInvertedAndThenDilated() throws IOException {
    assertThat(inpaint("--json --dilate 1").json().at("/frames/0/filled_pixels").asInt())
        .isEqualTo(22 * 18 - 4);
    assertThat(
            inpaint("--json --invert-mask --dilate 1").json().at("/frames/0/filled_pixels").asInt())
        .isEqualTo(SIZE.pixels() - 18 * 14);
  }

  @Test
  void pixelsThatBystandersCutOffAreCounted() throws IOException {
    Path wall = drawMask("wall.png", (x, y) -> x > 5);
    Shell shell = Shell.run("inpaint --json", image, mask, "-o", out, "--bystanders", wall);
    assertThat(shell.json().at("/frames/0/unfilled_pixels").asInt()).isEqualTo(320);
    assertThat(shell.err()).contains("320 pixels", "cut off");
  }

  @Test
  void noNameForAnInputCanBeTheOutput() throws IOException {
    byte[] before = Files.readAllBytes(image);
    for (Path alias :
        new Path[] {
          image,
          mask,
          folder,
          folder.resolve("new/../image.png"),
          Files.createLink(folder.resolve("hard.png"), image),
          Files.createSymbolicLink(folder.resolve("soft.png"), image)
        }) {
      Shell.run("inpaint", image, mask, "-o", alias).wasRefusedWith("is the input");
    }
    assertThat(image).hasBinaryContent(before);
  }

  @Test
  void framesArePairedByNameOrShareAMask() throws IOException {
    Path frames = Files.createDirectory(folder.resolve("frames"));
    Path masks = Files.createDirectory(folder.resolve("masks"));
    Path filled = folder.resolve("new/filled");
    Files.copy(input("grey.png"), frames.resolve("a.png"));
    Files.copy(input("float-nan.tif"), frames.resolve("b.tif"));
    Files.copy(input("mask-frame.png"), masks.resolve("a.png"));
    Shell.run("inpaint", frames, masks, "-o", filled).wasRefusedWith("b.tif");
    Files.copy(input("mask.png"), masks.resolve("b.png"));
    Shell.run("inpaint --format png", frames, masks, "-o", filled).wasRefusedWith("b.png");
    assertThat(filled.getParent()).doesNotExist();

    var paired = Shell.run("inpaint --json", frames, masks, "-o", filled).json();
    assertThat(paired.findValuesAsText("file")).containsExactly("a.png", "b.tif");
    assertThat(paired.findValuesAsText("filled_pixels")).containsExactly("1008", "140");
    var shared = Shell.run("inpaint --json", frames, input("mask.png"), "-o", filled).json();
    assertThat(shared.findValuesAsText("filled_pixels")).containsExactly("140", "140");
    assertThat(filled.toFile().list()).containsExactlyInAnyOrder("a.png", "b.tif");
  }

  @Test
  void aDamagedLastFrameLeavesEarlierOutputAsItWas() throws IOException {
    Path frames = Files.createDirectory(folder.resolve("frames"));
    Path filled = Files.createDirectory(folder.resolve("filled"));
    Files.writeString(filled.resolve("a.png"), "old");
    Files.copy(input("grey.png"), frames.resolve("a.png"));
    byte[] jpeg = Files.readAllBytes(input("rotated.jpg"));
    Files.write(frames.resolve("b.jpg"), Arrays.copyOf(jpeg, jpeg.length - 40));
    Shell.run("inpaint", frames, input("mask.png"), "-o", filled).wasRefusedWith("b.jpg");
    assertThat(filled.toFile().list()).containsExactly("a.png");
    assertThat(filled.resolve("a.png")).hasContent("old");
  }

  @Test
  void writtenSplinesGuideAsDetectedOnesDoUntilTheyAreEdited() throws IOException {
    Path svg = folder.resolve("guide.svg");
    Shell.run("splines", image, mask, "-o", svg).succeeded();
    assertThat(svg).content().contains("<path", "data:image/png;base64,iVBOR");
    Shell.run("inpaint", image, mask, "-o", out, "--splines", svg).succeeded();
    assertThat(samples(out)).isEqualTo(result(""));

    Files.writeString(svg, Files.readString(svg).replaceAll("<path [^>]*>", ""));
    Shell.run("inpaint", image, mask, "-o", out, "--splines", svg).succeeded();
    assertThat(samples(out)).isEqualTo(result("--no-splines")).isNotEqualTo(result(""));
    Shell.run("splines", image, mask, "-o", out).wasRefusedWith(".svg");
  }
}
