package org.shellfill.experiment.sobolev;

import org.shellfill.experiment.scene.Paint;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;

/** A grey picture and the hole to be cut in it. */
interface Problem {

  Image truth();

  Mask hole();

  /** The hole is blacked out, so no inpainter can pass by leaving the picture as it was. */
  default Damage damage() {
    Image truth = truth();
    Mask hole = hole();
    Paint wiped = (x, y, channel) -> hole.contains(x, y) ? 0 : truth.sample(x, y, 0);
    return new Damage(wiped.inGrey(truth.size()), hole);
  }
}
