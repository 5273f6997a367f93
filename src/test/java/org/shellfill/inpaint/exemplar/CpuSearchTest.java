package org.shellfill.inpaint.exemplar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.TrainingSet;
import org.shellfill.strip.cpu.VectorSupport;

class CpuSearchTest {

  @ParameterizedTest
  @CsvSource({
    "false, 3, 0, true, 2", "false, 5, 1, false, 256", "false, 3, 3, true, 2",
    "true, 3, 0, false, 2", "true, 5, 1, true, 256", "true, 3, 3, false, 2"
  })
  void findsWhatTryingEveryCandidateFinds(
      boolean vectors, int side, int order, boolean squared, int greys) {
    assumeTrue(!vectors || VectorSupport.obstacle().isEmpty());
    assertThat(SieveChoice.BEST.getClass().getName().contains("Vector"))
        .isEqualTo(VectorSupport.obstacle().isEmpty());
    Size size = new Size(301, 19);
    Random random = new Random(side);
    Image image =
        Image.of(size, Channels.RGB, SampleType.UINT8, (x, y, c) -> random.nextInt(greys));
    Mask hole = Mask.of(size, (x, y) -> Math.abs(x - 40) + Math.abs(y - 2) < 4);
    Source source =
        new Source(
            new Damage(image, hole), TrainingSet.nearest(2500), new Patch(side, order, squared));
    Sheet sheet = new Sheet(source, Sheet.allChannels(image));
    Exemplars exemplars = sheet.exemplars();
    var targets =
        Arrays.stream(source.hole)
            .filter(sheet::isOnFront)
            .mapToObj(pixel -> sheet.target(pixel, pixel + 5 * size.width() + 20, pixel % 2 == 0))
            .toList();

    var matches =
        new CpuSearch(exemplars, vectors ? SieveChoice.BEST : Sieve.plain(), 2).find(targets);

    assertThat(matches).hasSameSizeAs(targets).isNotEmpty();
    for (int i = 0; i < targets.size(); i++) {
      Match expected = tryAll(exemplars, targets.get(i));
      assertThat(matches.get(i).energy()).isEqualTo(expected.energy());
      if (targets.get(i).allTies()) {
        assertThat(matches.get(i).candidates()).isEqualTo(expected.candidates());
      } else {
        assertThat(expected.candidates()).contains(matches.get(i).candidates()[0]);
      }
    }
  }

  private static Match tryAll(Exemplars exemplars, Target target) {
    int[] all =
        Arrays.stream(target.window().pixels(exemplars.size()))
            .filter(exemplars.candidates()::contains)
            .toArray();
    long least =
        Arrays.stream(all)
            .mapToLong(c -> exemplars.energy(target, c, Long.MAX_VALUE))
            .min()
            .orElseThrow();
    return new Match(
        least,
        Arrays.stream(all)
            .filter(c -> exemplars.energy(target, c, Long.MAX_VALUE) == least)
            .toArray());
  }
}
