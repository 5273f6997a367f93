package org.shellfill.experiment.setup;

import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.strip.StripBackend;

/** Finds where an experiment's real images are filled. */
public final class Backends {

  private Backends() {}

  /** The same device as the strips', or the CPU for a back end that fills only strips. */
  public static GuidefillBackend guidefill(StripBackend backend) {
    return backend instanceof GuidefillBackend both ? both : GuidefillBackend.cpu();
  }
}
