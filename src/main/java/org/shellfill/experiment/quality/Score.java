package org.shellfill.experiment.quality;

import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.harness.Progress;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.TrainingSet;

/**
 * How one method did on one case. {@link Truth} defines the measures.
 *
 * @param refusal why the method could not start, and has no measures; empty if it ran
 */
record Score(
    double psnr,
    double ssim,
    double textureKept,
    double overshoot,
    long knownChanged,
    int unfilledPixels,
    double seconds,
    Snapshot detail,
    String refusal) {

  private static final int MOST_RUNS = 5;

  /** Compiling is a small part of a run this long, and repeating it would try the user. */
  private static final double LONG_SECONDS = 0.1;

  /** A run that takes this share of the best time so far, or more, shows that the code is warm. */
  private static final double SETTLED = 0.85;

  private record Run(Inpainted result, double seconds) {

    static Run of(Inpainter inpainter, Damage damage, Execution execution) {
      long start = System.nanoTime();
      Inpainted result = inpainter.inpaint(damage, execution);
      return new Run(result, (System.nanoTime() - start) / 1e9);
    }
  }

  static Score of(Inpainter inpainter, Truth truth, Progress progress) {
    try {
      return measure(inpainter, truth, progress);
    } catch (TrainingSet.TooSmallException e) {
      double none = Double.NaN;
      Snapshot unfilled = Detail.of(truth).cut(truth.damage().image(), truth.levels());
      return new Score(none, none, none, none, 0, 0, none, unfilled, "no whole patch is known");
    }
  }

  boolean ran() {
    return refusal.isEmpty();
  }

  private static Score measure(Inpainter inpainter, Truth truth, Progress progress) {
    Damage damage = truth.damage();
    Run first = Run.of(inpainter, damage, new Execution(1, progress::reached));
    Image fill = first.result().image();
    return new Score(
        truth.psnr(fill),
        truth.ssim(fill),
        truth.textureKept(fill),
        truth.overshoot(fill),
        truth.knownChanged(fill),
        first.result().unfilledPixels(),
        warmSeconds(inpainter, damage, first.seconds()),
        Detail.of(truth).cut(fill, truth.levels()),
        "");
  }

  private static double warmSeconds(Inpainter inpainter, Damage damage, double firstSeconds) {
    double best = firstSeconds;
    for (int runs = 1; runs < MOST_RUNS && best < LONG_SECONDS; runs++) {
      double seconds = Run.of(inpainter, damage, Execution.on(1)).seconds();
      if (seconds >= SETTLED * best) {
        return Math.min(best, seconds);
      }
      best = seconds;
    }
    return best;
  }
}
