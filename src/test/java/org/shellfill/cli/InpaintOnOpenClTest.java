package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Mask;
import org.shellfill.image.Metadata;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.InpainterContract;
import org.shellfill.opencl.TestDevice;

class InpaintOnOpenClTest {

  private static final Size SIZE = new Size(48, 40);

  @TempDir Path folder;
  private Path image;
  private Path mask;
  private Path out;

  @BeforeEach
  void drawAnEdgeAcrossAHole() {
    TestDevice.get();
    image = draw("image.png", (x, y, c) -> y > 0.6 * x + 5 ? 190 : 30);
    mask = draw("mask.png", (x, y, c) -> Math.hypot(x - 24, y - 20) < 8 ? 255 : 0);
    out = folder.resolve("out.png");
  }

  /** A value near a half may round to either grey level. */
  @ParameterizedTest
  @ValueSource(strings = {"guidefill", "semi-implicit-guidefill --angle 149"})
  void theDeviceMakesTheCpusPicture(String method) {
    assertThat(result("--backend opencl --method " + method))
        .containsExactly(result("--backend cpu --method " + method), within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobolev", "criminisi --precision single"})
  void exemplarsAreExactlyTheCpus(String method) {
    assertThat(result("--backend opencl --method " + method))
        .containsExactly(result("--backend cpu --method " + method.split(" ", -1)[0]));
  }

  @Test
  void sorIsRefused() {
    inpaint("--backend opencl --method semi-implicit-guidefill --solver sor")
        .wasRefusedWith("SOR is sequential");

    assertThat(out).doesNotExist();
  }

  @Test
  void soIsAnAdaptiveRadius() {
    inpaint("--backend opencl --adaptive-radius 9").wasRefusedWith("at a fixed radius");
  }

  @Test
  void soIsAMissingDevice() {
    inpaint("--backend opencl --device 99").wasRefusedWith("no OpenCL device 99");
  }

  private Path draw(String name, Image.SampleFunction function) {
    Path file = folder.resolve(name);
    ImageFile.write(Image.of(SIZE, Channels.GREY, SampleType.UINT8, function), Metadata.NONE, file);
    return file;
  }

  private Shell inpaint(String options) {
    return Shell.run("inpaint " + options, image, mask, "-o", out);
  }

  private double[] result(String options) {
    inpaint(options).succeeded();
    return InpainterContract.samples(ImageFile.open(out).read(), Mask.empty(SIZE).inverted());
  }
}
