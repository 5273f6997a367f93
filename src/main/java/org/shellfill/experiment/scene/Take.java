package org.shellfill.experiment.scene;

import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;

/** One inpainter on one scene. As a sweep's point, it is a record of all that the two depend on. */
public interface Take {

  /** The whole scene, including what the hole hides. */
  Damage damage();

  Inpainter inpainter();
}
