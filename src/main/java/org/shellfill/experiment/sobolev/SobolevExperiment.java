package org.shellfill.experiment.sobolev;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.strip.StripBackend;

/** Tests what SB 2022 says of exemplar inpainting with finite differences. */
public final class SobolevExperiment implements Experiment {

  private final long seed;
  private final List<Study> studies;
  private final Sweep<Fill, Result> sweep;

  /** No strip is filled here, so the back end plays no part. */
  public SobolevExperiment(ExperimentFile file, StripBackend backend) {
    this(file, UnaryOperator.identity());
  }

  SobolevExperiment(ExperimentFile file, UnaryOperator<Inpainter> substitute) {
    Parameters parameters = file.parameters(Parameters.class);
    seed = parameters.seed();
    studies =
        List.of(
            new PatchSize(file, parameters),
            new Shapes(file),
            new TiedCandidates(file, parameters),
            new FillOrder(file, parameters),
            new TrainingSize(file, parameters),
            new EnergyByScan(file, parameters));
    sweep =
        Fills.sweepOf(
            studies.stream().flatMap(study -> study.needs().stream()).toList(), substitute);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(seed);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Fills fills = new Fills(sweep, measurements);
    List<Findings> each = studies.stream().map(study -> study.findings(fills)).toList();
    return new Findings(
        each.stream().flatMap(part -> part.tables().stream()).toList(),
        each.stream().flatMap(part -> part.figures().stream()).toList(),
        each.stream().flatMap(part -> part.claims().stream()).toList());
  }
}
