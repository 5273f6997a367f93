package org.shellfill.bench.exemplar;

import java.nio.file.Path;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;

/**
 * A texture with a square hole at its centre.
 *
 * @param file the texture's, or {@link #NO_FILE} for a {@link Weave} of the given side
 */
record Scene(String file, int side) {

  static final String NO_FILE = "";

  private static final int MIN_SIDE = 96;
  private static final int MAX_SIDE = 4096;

  static Scene woven(int side) {
    if (side < MIN_SIDE || side > MAX_SIDE) {
      throw new BadInputException(
          "an image's side must be from %s to %s, not %s".formatted(MIN_SIDE, MAX_SIDE, side));
    }
    return new Scene(NO_FILE, side);
  }

  static Scene of(Path file) {
    Size size = ImageFile.open(file).size();
    if (Math.min(size.width(), size.height()) < Weave.HOLE_SIDE) {
      throw new BadInputException(
          "%s is %s, too small for a hole of side %s".formatted(file, size, Weave.HOLE_SIDE));
    }
    return new Scene(file.toString(), 0);
  }

  String label() {
    return isWoven() ? "weave " + new Size(side, side) : file;
  }

  Damage damage() {
    if (isWoven()) {
      return new Weave(side).damage();
    }
    Image image = ImageFile.open(Path.of(file)).read();
    return new Damage(image, Weave.holeIn(image.size()));
  }

  /** Only of the weave is it known what a good fill must achieve. */
  boolean accepts(Image filled) {
    return !isWoven() || new Weave(side).isContinuedBy(filled);
  }

  private boolean isWoven() {
    return file.equals(NO_FILE);
  }
}
