package org.shellfill.experiment.complexity;

import java.util.zip.CRC32;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.FillCounts;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.shell.GuidefillBackend;

/** One run of Guidefill, as a point of the sweep. */
record Fill(Variant variant, Scene scene, int radius, double mu) {

  /** Filling a pixel takes about as long as scanning this many. */
  private static final double SCANS_A_FILL = 200;

  /** What the run counted, and a checksum of the picture that it made. */
  record Cost(
      int holePixels,
      int imagePixels,
      int unfilledPixels,
      FillCounts counts,
      long checksum,
      double seconds) {}

  Cost measure(GuidefillBackend backend) {
    Damage damage = variant == Variant.CORRIDOR ? scene.corridor() : scene.stripe();
    Guidefill method =
        Guidefill.direct()
            .withRadius(radius)
            .withMu(mu)
            .withSplines(scene.splines())
            .withSmartOrder(variant == Variant.SMART)
            .withTracking(variant != Variant.UNTRACKED)
            .withBackend(backend);
    long start = System.nanoTime();
    Guidefill.Counted result = method.inpaintAndCount(damage, Execution.on(1));
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Cost(
        damage.hole().count(),
        damage.image().size().pixels(),
        result.inpainted().unfilledPixels(),
        result.counts(),
        checksum(result.inpainted().image()),
        seconds);
  }

  double effort() {
    double rows = variant == Variant.CORRIDOR ? 1 : scene.height();
    double scans = variant == Variant.UNTRACKED ? rows / 2 * scene.imageSize().pixels() : 0;
    return SCANS_A_FILL * rows * scene.width() + scans;
  }

  private static long checksum(Image image) {
    CRC32 checksum = new CRC32();
    for (int y = 0; y < image.size().height(); y++) {
      for (int x = 0; x < image.size().width(); x++) {
        checksum.update((int) image.sample(x, y, 0));
      }
    }
    return checksum.getValue();
  }
}
