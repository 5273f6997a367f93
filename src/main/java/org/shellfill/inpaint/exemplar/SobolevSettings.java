package org.shellfill.inpaint.exemplar;

import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;

/** The parameters of {@link Sobolev}, which explains them. */
public record SobolevSettings(
    Patch patch, TrainingSet training, Rules rules, Scans scans, ExemplarSearch.Backend backend) {

  /** The choices that SB 2022 leaves open, or that it compares. */
  public record Rules(
      Sobolev.Priority priority, Sobolev.Colour colour, Sobolev.Ties ties, boolean propagation) {}

  /** When to stop scanning the hole. */
  public record Scans(int most, double tolerance) {

    private static final int LIMIT = 1000;

    public Scans {
      if (most < 1 || most > LIMIT) {
        throw new IllegalArgumentException(
            "the number of scans must be from 1 to " + LIMIT + ", not " + most);
      }
      if (!(tolerance >= 0 && tolerance < 1)) {
        throw new IllegalArgumentException(
            "the scans' tolerance must be at least 0 and below 1, not " + tolerance);
      }
    }
  }
}
