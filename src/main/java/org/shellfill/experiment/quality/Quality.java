package org.shellfill.experiment.quality;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.strip.StripBackend;

/** Cuts holes in pictures, has each method fill them, and scores the fills against the truth. */
public final class Quality implements Experiment {

  private record Attempt(Case problem, ImageMethod method) {}

  /** Rough work for each pixel of a picture, in pixels of a strip. */
  private static final double COST_TO_PREPARE = 300;

  private static final double COST_TO_FILL = 3000;

  private final long seed;
  private final QualityClaims claims;
  private final Sweep<Case, Baseline> baselines;
  private final Sweep<Attempt, Score> scores;

  /** No strip is filled here, so the back end plays no part. */
  public Quality(ExperimentFile file, StripBackend backend) {
    this(file, ImageMethod::inpainter);
  }

  Quality(ExperimentFile file, Function<ImageMethod, Inpainter> inpainters) {
    Parameters parameters = file.parameters(Parameters.class);
    seed = parameters.seed();
    claims = new QualityClaims(file, parameters);
    List<Case> cases = Keys.locate(file, parameters::cases);
    List<Attempt> attempts =
        cases.stream()
            .flatMap(each -> parameters.methods().stream().map(method -> new Attempt(each, method)))
            .toList();
    baselines =
        Sweep.of("quality-baseline", cases, Baseline.class, Baseline::of)
            .withCost(problem -> COST_TO_PREPARE * problem.original().size().pixels());
    scores =
        Sweep.of(
                "quality-score",
                attempts,
                Score.class,
                (attempt, progress) ->
                    Score.of(
                        inpainters.apply(attempt.method()), attempt.problem().truth(), progress))
            .withCost(attempt -> cost(attempt.problem()));
  }

  private static double cost(Case problem) {
    double lostShare =
        switch (problem.hole().kind()) {
          case IMPULSE_NOISE, GRID -> 0.75;
          case GIVEN, SCRATCHES, TEXT, DISCS -> 0.1;
        };
    return (COST_TO_PREPARE + COST_TO_FILL * lostShare) * problem.original().size().pixels();
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(baselines, scores);
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(seed);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        scores.points().stream()
            .map(
                attempt ->
                    new Outcome(
                        attempt.problem(),
                        attempt.method(),
                        measurements.of(baselines, attempt.problem()),
                        measurements.of(scores, attempt)))
            .toList();
    QualityFigures drawn = new QualityFigures(outcomes);
    return new Findings(drawn.tables(), drawn.figures(), claims.judge(outcomes));
  }
}
