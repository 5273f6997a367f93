package org.shellfill.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Criminisi;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.exemplar.Match;
import org.shellfill.inpaint.exemplar.Target;
import org.shellfill.strip.Precision;

/** Every search of a fill finds on the device what it finds on the CPU. */
class DeviceSearchTest {

  private static List<OpenClBackend> devices = List.of();

  /** As the device likes it, and as on a GPU without doubles. */
  @BeforeAll
  static void open() {
    Device device = TestDevice.get();
    Session gpuLike = new Session(device, Precision.SINGLE, Session.GPU_GROUP);
    devices =
        List.of(new OpenClBackend(device), new OpenClBackend(device, Precision.SINGLE, gpuLike));
  }

  @AfterAll
  static void close() {
    devices.forEach(OpenClBackend::close);
  }

  /** Few greys make many ties. Windows of 33 patches start and end inside tiles. */
  @ParameterizedTest
  @CsvSource({
    "67, 23, GREY, 2, 3, 0, L2, 100000",
    "67, 23, RGB, 65536, 5, 1, L2, 100000",
    "33, 40, GREY, 3, 5, 1, L1, 33",
    "64, 21, RGB, 2, 3, 2, L1, 500",
    "31, 29, GREY, 65536, 3, 3, L2, 1",
    "97, 1, GREY, 4, 5, 1, L2, 100000",
    "1, 97, RGB, 4, 3, 2, L1, 100000"
  })
  void sobolevFindsTheSame(
      int width,
      int height,
      Channels channels,
      int greys,
      int side,
      int order,
      Sobolev.Norm norm,
      int nearest) {
    Damage damage = noise(new Size(width, height), channels, greys);
    Sobolev method =
        Sobolev.defaults()
            .withPatch(side)
            .withOrder(order)
            .withNorm(norm)
            .withMaxScans(2)
            .withTrainingSet(TrainingSet.nearest(nearest));
    assertTwins(damage, method::withSearch, targets -> targets);
  }

  @Test
  void criminisiFindsTheSameInAScatteredTrainingSet() {
    Damage damage = noise(new Size(101, 37), Channels.RGB, 256);
    Mask islands = Mask.of(damage.hole().size(), (x, y) -> x % 13 != 0 && y % 11 != 0);
    Criminisi method = Criminisi.defaults().withTrainingSet(TrainingSet.of(islands));
    assertTwins(damage, method::withSearch, targets -> targets);
  }

  /** Energies near 2^60 that differ by a level or two are closer than a float can tell. */
  @Test
  void nearTiesAreToldApart() {
    Size size = new Size(90, 40);
    Random random = new Random(3);
    Image image =
        Image.of(
            size,
            Channels.GREY,
            SampleType.UINT16,
            (x, y, c) -> x < 20 ? 0 : 65535 - random.nextInt(2));
    Damage damage = new Damage(image, Mask.of(size, (x, y) -> x == 9 && y > 15 && y < 22));
    TrainingSet bright = TrainingSet.of(Mask.of(size, (x, y) -> x > 30));
    Sobolev method = Sobolev.defaults().withPatch(13).withMaxScans(2).withTrainingSet(bright);
    assertTwins(damage, method::withSearch, targets -> targets);
  }

  @Test
  void everyPatchOfAFlatImageTies() {
    Damage flat = onePixelOf(noise(new Size(300, 70), Channels.GREY, 1));
    Sobolev method = Sobolev.defaults().withTrainingSet(TrainingSet.wholeImage());
    assertTwins(flat, method::withSearch, targets -> targets);
  }

  @Test
  void aLongListIsSearchedInSeveralBatches() {
    Damage damage = onePixelOf(noise(new Size(1, 2000), Channels.GREY, 256));
    Sobolev method = Sobolev.defaults().withMaxScans(1);
    assertTwins(
        damage,
        method::withSearch,
        targets -> {
          long copies = DeviceSearch.BATCH_INTS / SearchBatch.room(targets.get(0)) + 2;
          return Collections.nCopies((int) copies, targets.get(0));
        });
  }

  @Test
  void theKernelNamesNoRealOrDouble() {
    String source = DeviceSearch.KERNELS.source();
    assertThat(source.substring(source.indexOf("exemplars.cl")).replaceAll("//.*", ""))
        .doesNotContain("double", "real")
        .doesNotContainPattern("\\b\\d+(\\.\\d*|[ep]-?\\d+)\\b");
  }

  private static Damage noise(Size size, Channels channels, int greys) {
    Random random = new Random(size.pixels());
    Image image = Image.of(size, channels, SampleType.UINT16, (x, y, c) -> random.nextInt(greys));
    return new Damage(
        image,
        Mask.of(
            size,
            (x, y) ->
                x + y < 2 || Math.abs(x - size.width() / 2) + Math.abs(y - size.height() / 2) < 3));
  }

  private static Damage onePixelOf(Damage damage) {
    Size size = damage.image().size();
    return new Damage(damage.image(), Mask.of(size, (x, y) -> x == size.width() / 2 && y == 30));
  }

  /** Fills on the CPU, while both searches are asked what {@code probe} makes of each request. */
  private static void assertTwins(
      Damage damage,
      Function<ExemplarSearch.Backend, Inpainter> method,
      UnaryOperator<List<Target>> probe) {
    for (OpenClBackend device : devices) {
      int[] compared = {0};
      ExemplarSearch.Backend twins =
          (exemplars, threads) -> {
            ExemplarSearch cpu = ExemplarSearch.cpu().open(exemplars, threads);
            ExemplarSearch openCl = device.open(exemplars, threads);
            assertThat(openCl.find(List.of())).isEmpty();
            return new ExemplarSearch() {
              @Override
              public List<Match> find(List<Target> targets) {
                List<Target> asked = targets.isEmpty() ? targets : probe.apply(targets);
                assertSame(openCl.find(asked), cpu.find(asked));
                compared[0] += asked.size();
                return cpu.find(targets);
              }

              @Override
              public void close() {
                openCl.close();
              }
            };
          };
      method.apply(twins).inpaint(damage, Execution.on(1));
      assertThat(compared[0]).isPositive();
    }
  }

  private static void assertSame(List<Match> actual, List<Match> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i).energy()).isEqualTo(expected.get(i).energy());
      assertThat(actual.get(i).candidates()).isEqualTo(expected.get(i).candidates());
    }
  }
}
