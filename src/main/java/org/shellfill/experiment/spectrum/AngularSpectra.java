package org.shellfill.experiment.spectrum;

import org.shellfill.experiment.setup.Parts;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** Finds the directions along which each method can extend a line, exactly and by inpainting. */
public final class AngularSpectra {

  private AngularSpectra() {}

  public static Experiment of(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    return Parts.of(
        new Spectra(file, parameters.radii(), backend),
        new WorkedExamples(file, backend),
        new Fans(file, parameters.fan(), backend),
        new CriticalAngles(file, parameters, backend));
  }
}
