package org.shellfill.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.shellfill.experiment.adaptive.AdaptiveRadius;
import org.shellfill.experiment.artifacts.Artifacts;
import org.shellfill.experiment.blur.BlurExperiment;
import org.shellfill.experiment.complexity.Complexity;
import org.shellfill.experiment.convergence.ConvergenceTable;
import org.shellfill.experiment.deviation.DeviationAngle;
import org.shellfill.experiment.implicit.FullyImplicitExperiment;
import org.shellfill.experiment.kinking.Kinking;
import org.shellfill.experiment.leastblur.LeastBlurExperiment;
import org.shellfill.experiment.limits.TwoLimits;
import org.shellfill.experiment.parallel.ParallelSolvers;
import org.shellfill.experiment.quality.Quality;
import org.shellfill.experiment.randomwalk.RandomWalk;
import org.shellfill.experiment.sobolev.SobolevExperiment;
import org.shellfill.experiment.solvers.Solvers;
import org.shellfill.experiment.spectrum.AngularSpectra;
import org.shellfill.experiment.straightedge.StraightEdge;
import org.shellfill.experiment.weights.EquivalentWeights;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Names;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** The kinds of experiment. Each has a standard file, {@code experiments/NAME.toml}. */
public enum Catalogue {
  CONVERGENCE_TABLE(ConvergenceTable::new),
  KINKING(Kinking::new),
  SOLVERS(Solvers::of),
  RANDOM_WALK(RandomWalk::new),
  BLUR(BlurExperiment::of),
  ANGULAR_SPECTRUM(AngularSpectra::of),
  EQUIVALENT_WEIGHTS(EquivalentWeights::new),
  TWO_LIMITS(TwoLimits::new),
  DEVIATION_ANGLE(DeviationAngle::new),
  ARTIFACTS(Artifacts::new),
  STRAIGHT_EDGE(StraightEdge::new),
  COMPLEXITY(Complexity::new),
  QUALITY(Quality::new),
  SOBOLEV(SobolevExperiment::new),
  LEAST_BLUR(LeastBlurExperiment::of),
  PARALLEL_SOLVERS(ParallelSolvers::of),
  ADAPTIVE_RADIUS(AdaptiveRadius::new),
  FULLY_IMPLICIT(FullyImplicitExperiment::new);

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
  private final BiFunction<ExperimentFile, StripBackend, Experiment> constructor;

  Catalogue(BiFunction<ExperimentFile, StripBackend, Experiment> constructor) {
    this.constructor = constructor;
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Catalogue::toString).toList();
  }

  public static Optional<Catalogue> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.toString().equals(name)).findFirst();
  }

  /** Checks a file and sets up its experiment. Claims that it leaves out are the standard ones. */
  public static Experiment plan(ExperimentFile file, StripBackend backend) {
    file.checkKind(names());
    Catalogue kind = named(file.kind()).orElseThrow();
    ExperimentFile standard = kind.standardFile();
    file.checkClaimIds(standard.claimIds());
    return kind.constructor.apply(file.withDefaultClaims(standard), backend);
  }

  public ExperimentFile standardFile() {
    return ExperimentFile.resource("experiments/" + this + ".toml");
  }

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
