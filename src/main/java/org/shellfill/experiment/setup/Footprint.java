package org.shellfill.experiment.setup;

import java.util.Optional;
import org.shellfill.stencil.Stencil;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/**
 * The boundary columns on which a pixel in column 0 can depend. Theory only sizes the strip here,
 * with room to spare, so that nothing wraps round.
 */
public record Footprint(int firstColumn, int width) {

  /** These keep a point within seconds, and within the memory of a small machine. */
  private static final double MOST_COLUMNS = 1 << 18;

  private static final double MOST_PIXELS = 5e8;

  /** Empty if the row system is singular, or the blur too wide to measure. */
  public static Optional<Footprint> of(Stencil stencil, int rows) {
    if (!stencil.driftsDownward()) {
      return Optional.empty();
    }
    double cotangent = Transport.cotangent(stencil);
    // The tails are Gaussian over many rows, but only exponential over a few.
    double halfWidth =
        10 * Blur.deviation(stencil, rows)
            + 40 * Blur.deviation(stencil, 1)
            + 16 * (1 + stencil.pruned().reach())
            + Math.abs(cotangent) * Blur.greatestOvershoot(stencil);
    return 2 * halfWidth > Math.min(MOST_COLUMNS, MOST_PIXELS / rows)
        ? Optional.empty()
        : Optional.of(new Footprint((int) (-rows * cotangent - halfWidth), 2 * (int) halfWidth));
  }

  /** The footprint, or a complaint for the user. */
  public static Footprint required(GuidedMethod method, int rows) {
    return of(method.stencil().requireDownwardDrift(), rows)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the blur of %s is too wide to follow over %s rows; use a steeper guide or fewer rows"
                        .formatted(method.label(), rows)));
  }
}
