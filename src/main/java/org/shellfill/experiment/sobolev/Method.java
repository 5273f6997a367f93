package org.shellfill.experiment.sobolev;

import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;

/** An inpainter, as a value that the cache can key on. */
sealed interface Method {

  Inpainter inpainter();

  /** A method with shellfill's default parameters. */
  record Stock(ImageMethod name) implements Method {
    @Override
    public Inpainter inpainter() {
      return name.inpainter();
    }
  }

  /** Shellfill's default parameters, but for the reading. */
  record Reread(Reading reading) implements Method {
    @Override
    public Inpainter inpainter() {
      return Sobolev.defaults().withPriority(reading.priority()).withNorm(reading.norm());
    }
  }

  /**
   * The method as SB 2022 has it, which takes the plain mean of tied candidates.
   *
   * @param band the width of the training set about the hole
   */
  record Published(int patch, int order, Reading reading, boolean propagation, int band)
      implements Method {

    /** A band that takes in all of any swatch or drawing. */
    static final int WHOLE_IMAGE = 128;

    /** 2L + 1 = 3 and l = 1, as in most of the paper's figures. */
    static final Published USUAL = of(3, 1);

    static Published of(int patch, int order) {
      return new Published(patch, order, Reading.DEFAULT, true, WHOLE_IMAGE);
    }

    String label() {
      return "%s×%s, order %s".formatted(patch, patch, order);
    }

    Published read(Reading other) {
      return new Published(patch, order, other, propagation, band);
    }

    Published withoutPropagation() {
      return new Published(patch, order, reading, false, band);
    }

    Published within(int width) {
      return new Published(patch, order, reading, propagation, width);
    }

    @Override
    public Inpainter inpainter() {
      return Sobolev.defaults()
          .withPatch(patch)
          .withOrder(order)
          .withPriority(reading.priority())
          .withNorm(reading.norm())
          .withTies(Sobolev.Ties.MEAN)
          .withTrustPropagation(propagation)
          .withTrainingSet(band == WHOLE_IMAGE ? TrainingSet.wholeImage() : TrainingSet.band(band));
    }
  }
}
