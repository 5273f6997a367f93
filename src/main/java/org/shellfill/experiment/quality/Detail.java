package org.shellfill.experiment.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/** The part of a case that the sheet of pictures shows. */
record Detail(int left, int top, Size size) {

  private static final int SIDE = 48;

  /** The tile whose hole hides the most gradient energy. The fills play no part in the choice. */
  static Detail of(Truth truth) {
    Size whole = truth.image().size();
    Size size = new Size(Math.min(SIDE, whole.width()), Math.min(SIDE, whole.height()));
    List<Detail> tiles = new ArrayList<>();
    for (int top = 0; top < whole.height(); top += SIDE) {
      for (int left = 0; left < whole.width(); left += SIDE) {
        tiles.add(
            new Detail(
                Math.min(left, whole.width() - size.width()),
                Math.min(top, whole.height() - size.height()),
                size));
      }
    }
    return Collections.max(tiles, Comparator.comparingDouble(tile -> tile.hiddenEnergy(truth)));
  }

  Snapshot cut(Image image, Levels levels) {
    return Snapshot.of(
        Image.of(
            size,
            image.channels(),
            SampleType.UINT8,
            (x, y, channel) -> 255 * levels.share(image.sample(left + x, top + y, channel))));
  }

  /** The mask's pixels are 1, and the rest 0. */
  Snapshot cut(Mask mask) {
    Paint marks = (x, y, channel) -> mask.contains(left + x, top + y) ? 1 : 0;
    return Snapshot.of(marks.inGrey(size));
  }

  private double hiddenEnergy(Truth truth) {
    return Samples.sum(
        truth.image(),
        Mask.empty(size).inverted(),
        (x, y, channel) -> truth.gradientEnergyAt(truth.image(), left + x, top + y, channel));
  }
}
