package org.shellfill.experiment.blur;

import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Measures the blur of inpainted rows, and holds it against HHS 2018, Conjecture 1. */
public final class BlurExperiment {

  private BlurExperiment() {}

  public static Experiment of(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    return Keys.locate(
        file,
        () ->
            Parts.of(
                new Slices(file, parameters, backend),
                new Variances(file, parameters, backend),
                new ErrorOrder(file, parameters, backend)));
  }
}
