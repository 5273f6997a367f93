package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/** What both exemplar methods promise. */
abstract class ExemplarContract extends InpainterContract {

  private static final Size SIZE = new Size(84, 72);
  private static final Mask HOLE = Mask.of(SIZE, (x, y) -> x >= 30 && x < 51 && y >= 27 && y < 46);

  protected abstract Inpainter trainedOn(TrainingSet training);

  @Example
  void randomTilesAreRestoredExactly() {
    for (int period : new int[] {2, 7, 16}) {
      int[] tile = new Random(period).ints(3 * 16 * 16, 0, 256).toArray();
      for (Channels channels : List.of(Channels.GREY, Channels.RGB)) {
        assertRestores(channels, (x, y, c) -> tile[(x % period * 16 + y % (period - 1)) * 3 + c]);
      }
    }
  }

  /** These have flat parts wider than a patch, so the patch alone cannot tell the phase. */
  @Example
  void chessboardsStripesAndDotsAreRestoredExactly() {
    assertRestores(Channels.GREY, (x, y, c) -> (x / 5 + y / 5) % 2 * 255);
    assertRestores(Channels.RGB, (x, y, c) -> (x / 8 + y / 8 + c) % 2 * 200);
    assertRestores(Channels.GREY, (x, y, c) -> (x + y) % 13 == 0 ? 9 : 8);
    assertRestores(Channels.GREY, (x, y, c) -> x % 16 == 3 && y % 16 == 5 ? 255 : 0);
  }

  @Example
  void onlyTheTrainingSetIsCopied() {
    Image image = Image.of(SIZE, Channels.GREY, SampleType.UINT8, (x, y, c) -> x < 12 ? 7 : 100);
    Inpainter inpainter = trainedOn(TrainingSet.of(Mask.of(SIZE, (x, y) -> x < 12 && y < 12)));
    assertThat(samples(inpainter.inpaint(new Damage(image, HOLE)).image(), HOLE)).containsOnly(7);
  }

  @Example
  void aTrainingSetThatCannotServeIsRefused() {
    assertRefuses(TrainingSet.of(Mask.empty(SIZE)), "training set is empty");
    assertRefuses(TrainingSet.of(HOLE), "training set is empty");
    assertRefuses(TrainingSet.band(2), "patch is larger than the training set");
    assertRefuses(TrainingSet.of(Mask.empty(new Size(3, 3))), "training set is 3x3");
  }

  @Example
  void progressRisesToOne() {
    List<Double> heard = new ArrayList<>();
    inpainter().inpaint(scene(new Random(1), new Size(50, 40)), new Execution(1, heard::add));
    assertThat(heard).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
  }

  private void assertRefuses(TrainingSet training, String reason) {
    Image image = Image.of(SIZE, Channels.GREY, SampleType.UINT8, (x, y, c) -> x);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainedOn(training).inpaint(new Damage(image, HOLE)))
        .withMessageContaining(reason);
  }

  private void assertRestores(Channels channels, Image.SampleFunction texture) {
    Image whole = Image.of(SIZE, channels, SampleType.FLOAT64, texture);
    Image holed =
        Image.of(
            SIZE,
            channels,
            SampleType.FLOAT64,
            (x, y, c) -> HOLE.contains(x, y) ? 77 : texture.at(x, y, c));
    assertThat(samples(inpainter().inpaint(new Damage(holed, HOLE)).image(), HOLE))
        .isEqualTo(samples(whole, HOLE));
  }
}
