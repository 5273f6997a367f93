package org.shellfill.experiment.quality;

import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.harness.data.Picture;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/**
 * What is known of a case before any method runs.
 *
 * @param flatPsnr the PSNR of a fill with the mean known colour
 */
record Baseline(int maskedPixels, double flatPsnr, Snapshot original, Snapshot hole) {

  static Baseline of(Case problem) {
    Truth truth = problem.truth();
    Detail detail = Detail.of(truth);
    return new Baseline(
        truth.hole().count(),
        truth.psnr(truth.flatFill()),
        detail.cut(truth.image(), truth.levels()),
        detail.cut(truth.hole()));
  }

  Picture originalPicture(String title) {
    return Pictures.of(title, original.toImage());
  }

  Picture damagedPicture(String title) {
    Image marks = hole.toImage();
    return Pictures.damaged(
        title, original.toImage(), Mask.of(marks.size(), (x, y) -> marks.sample(x, y, 0) > 0));
  }
}
