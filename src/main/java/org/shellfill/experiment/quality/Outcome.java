package org.shellfill.experiment.quality;

import org.shellfill.experiment.setup.ImageMethod;

/** One method's score on one case, beside the case's baseline. */
record Outcome(Case problem, ImageMethod method, Baseline baseline, Score score) {

  String mask() {
    return problem.hole().name();
  }

  MaskKind kind() {
    return problem.hole().kind();
  }
}
