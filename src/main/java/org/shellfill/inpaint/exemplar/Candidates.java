package org.shellfill.inpaint.exemplar;

import java.util.BitSet;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.TrainingSet;

/**
 * The pixels that may be copied: those whose patch lies in the training set, and whose differences
 * read only pixels that were known from the start (SB 2022, section 2).
 */
public final class Candidates {

  private final Size size;
  private final BitSet pixels = new BitSet();
  private final AreaSums sums;
  private final int wanted;

  Candidates(Mask known, Mask training, TrainingSet choice, Patch patch) {
    size = known.size();
    if (training.isEmpty()) {
      throw new TrainingSet.TooSmallException("the training set is empty: it holds no known pixel");
    }
    AreaSums trainingSums = new AreaSums(size, training::contains);
    AreaSums knownSums =
        training.equals(known) ? trainingSums : new AreaSums(size, known::contains);
    training.forEachRun(
        (y, from, to) -> {
          for (int pixel = y * size.width() + from; pixel < y * size.width() + to; pixel++) {
            if (fits(trainingSums, pixel, patch.radius())
                && fits(knownSums, pixel, patch.reach())) {
              pixels.set(pixel);
            }
          }
        });
    if (pixels.isEmpty()) {
      throw new TrainingSet.TooSmallException(
          "the patch is larger than the training set: no "
              + patch.describe()
              + " fits in it; use a smaller patch or a larger training set");
    }
    sums = new AreaSums(size, (x, y) -> pixels.get(y * size.width() + x));
    wanted = choice.candidatesPerPixel();
  }

  /** An image of one row or one column is a signal, and its patches are intervals. */
  private boolean fits(AreaSums set, int pixel, int radius) {
    int side = 2 * radius + 1;
    int area = (size.width() == 1 ? 1 : side) * (size.height() == 1 ? 1 : side);
    return set.count(Box.around(pixel, radius, size)) == area;
  }

  public boolean contains(int pixel) {
    return pixel >= 0 && pixels.get(pixel);
  }

  /** The index, y·width + x, of every candidate in ascending order. */
  public int[] toArray() {
    return pixels.stream().toArray();
  }

  /** How many candidates a box holds. */
  public int count(Box box) {
    return sums.count(box);
  }

  /** The smallest square about a pixel that holds as many candidates as the training set asks. */
  Box window(int pixel) {
    if (wanted >= count(Box.of(size))) {
      return Box.of(size);
    }
    int tooSmall = 0;
    int enough = Math.max(size.width(), size.height());
    while (enough - tooSmall > 1) {
      int radius = (tooSmall + enough) >>> 1;
      if (count(Box.around(pixel, radius, size)) >= wanted) {
        enough = radius;
      } else {
        tooSmall = radius;
      }
    }
    return Box.around(pixel, enough, size);
  }

  /** The first candidate from a pixel on, or {@link Integer#MAX_VALUE}. */
  int next(int from) {
    int next = pixels.nextSetBit(from);
    return next < 0 ? Integer.MAX_VALUE : next;
  }

  /** The first pixel from this one on that is no candidate. */
  int endOfRun(int from) {
    return pixels.nextClearBit(from);
  }
}
