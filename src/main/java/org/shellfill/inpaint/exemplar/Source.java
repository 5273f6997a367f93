package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import java.util.List;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.TrainingSet;

/** A damaged image, with what all its channels share: the known pixels and the candidates. */
final class Source {

  final Image image;
  final Mask known;
  final Levels levels;
  final Candidates candidates;
  final Patch patch;

  /** The hole's pixels in ascending order. */
  final int[] hole;

  Source(Damage damage, TrainingSet training, Patch patch) {
    this.patch = patch;
    image = damage.image();
    Mask unmasked = damage.hole().union(damage.bystanders()).inverted();
    known =
        image.type().isFloat()
            ? Mask.of(image.size(), (x, y) -> unmasked.contains(x, y) && isFinite(damage, x, y))
            : unmasked;
    Mask region = training.region(damage.hole()).without(known.inverted());
    candidates = new Candidates(known, region, training, patch);
    levels = new Levels(image, known);
    hole = indices(damage.hole());
  }

  double sample(int pixel, int channel) {
    int width = image.size().width();
    return image.sample(pixel % width, pixel / width, channel);
  }

  /** The pixel's place in {@link #hole}, or a negative number. */
  int slot(int pixel) {
    return Arrays.binarySearch(hole, pixel);
  }

  /** The image with the filled pixels written in. Every sheet fills the same ones. */
  Inpainted finish(List<Sheet.Filled> sheets, List<String> warnings) {
    Image result = image.edited(editor -> sheets.forEach(sheet -> sheet.writeTo(editor)));
    int filled = sheets.get(0).count();
    return new Inpainted(result, filled, hole.length - filled, warnings);
  }

  private static boolean isFinite(Damage damage, int x, int y) {
    for (int channel = 0; channel < damage.image().channels().count(); channel++) {
      if (!Double.isFinite(damage.image().sample(x, y, channel))) {
        return false;
      }
    }
    return true;
  }

  private static int[] indices(Mask mask) {
    int[] indices = new int[mask.count()];
    int[] count = {0};
    mask.forEachRun(
        (y, from, to) -> {
          for (int x = from; x < to; x++) {
            indices[count[0]++] = y * mask.size().width() + x;
          }
        });
    return indices;
  }
}
