package org.shellfill.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Criminisi;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.LeastBlur;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.Telea;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.stencil.Angle;

/** The methods of {@code shellfill inpaint}: the options that each has, and how it is built. */
enum InpaintMethod {
  TELEA("--radius --no-gradient --weight"),
  COHERENCE_TRANSPORT("--radius --angle --mu --kappa --sigma --rho --tensor --adapted-distance"),
  GUIDEFILL(InpaintMethod.GUIDEFILL_OPTIONS + " --adaptive-radius"),
  SEMI_IMPLICIT_GUIDEFILL(
      InpaintMethod.GUIDEFILL_OPTIONS + " --solver --tolerance --max-sweeps --sweeps"),
  LEAST_BLUR("--radius --angle --splines --no-splines --no-smart-order"),
  SOBOLEV(
      InpaintMethod.EXEMPLAR_OPTIONS
          + " --order --norm --priority --colour --ties --no-trust-propagation --max-scans"
          + " --scan-tolerance"),
  CRIMINISI(InpaintMethod.EXEMPLAR_OPTIONS),
  IMPLICIT("--radius --angle --mu --kappa --sigma --rho --rounds --tolerance --max-iterations");

  private static final String EXEMPLAR_OPTIONS =
      "--patch --training --training-band --training-all --training-nearest";

  private static final String GUIDEFILL_OPTIONS =
      "--radius --angle --mu --splines --no-splines --no-ghost-pixels --no-smart-order"
          + " --confidence --no-tracking --max-shells";

  /** Guidefill's default, so that the two methods can be compared on one guide. */
  private static final double CONSTANT_GUIDE_MU = 50;

  private final String options;

  InpaintMethod(String options) {
    this.options = options;
  }

  boolean has(String option) {
    return List.of(options.split(" ", -1)).contains(option);
  }

  boolean runsOnOpenCl() {
    return List.of(GUIDEFILL, SEMI_IMPLICIT_GUIDEFILL, SOBOLEV, CRIMINISI).contains(this);
  }

  /** Builds the method, with the splines that were given for the frame, if any. */
  Inpainter create(InpainterOptions given, @Nullable List<Spline> splines, InpaintBackend backend) {
    return switch (this) {
      case TELEA -> telea(given);
      case COHERENCE_TRANSPORT -> coherenceTransport(given);
      case GUIDEFILL -> guidefill(Guidefill.direct().withBackend(backend.shells()), given, splines);
      case SEMI_IMPLICIT_GUIDEFILL ->
          guidefill(Guidefill.semiImplicit().withBackend(backend.shells()), given, splines)
              .withSolver(solver(given, backend.shells().defaultSolver()));
      case LEAST_BLUR -> leastBlur(given, splines);
      case IMPLICIT -> implicit(given);
      case SOBOLEV -> sobolev(given.exemplars).withSearch(backend.search());
      case CRIMINISI -> criminisi(given.exemplars).withSearch(backend.search());
    };
  }

  private static Sobolev sobolev(ExemplarOptions given) {
    return new Tuned<>(Sobolev.defaults().withTrainingSet(given.trainingSet()))
        .by(given.patch, Sobolev::withPatch)
        .by(given.order, Sobolev::withOrder)
        .by(given.norm, Sobolev::withNorm)
        .by(given.priority, Sobolev::withPriority)
        .by(given.colour, Sobolev::withColour)
        .by(given.ties, Sobolev::withTies)
        .by(given.maxScans, Sobolev::withMaxScans)
        .by(given.scanTolerance, Sobolev::withScanTolerance)
        .value()
        .withTrustPropagation(!given.noTrustPropagation);
  }

  private static Criminisi criminisi(ExemplarOptions given) {
    return new Tuned<>(Criminisi.defaults().withTrainingSet(given.trainingSet()))
        .by(given.patch, Criminisi::withPatch)
        .value();
  }

  private static Telea telea(InpainterOptions given) {
    return new Tuned<>(Telea.defaults().withGradient(!given.noGradient))
        .by(given.radius, Telea::withRadius)
        .by(given.weight, Telea::withWeight)
        .value();
  }

  /** For a method that otherwise finds its own μ. */
  private static double constantGuideMu(InpainterOptions given) {
    if (given.mu != null && given.angle == null) {
      throw new BadInputException(
          given.method + " takes --mu only with --angle; otherwise --kappa sets its sharpness");
    }
    return given.mu == null ? CONSTANT_GUIDE_MU : given.mu;
  }

  private static FullyImplicit implicit(InpainterOptions given) {
    double mu = constantGuideMu(given);
    return new Tuned<>(FullyImplicit.defaults())
        .by(given.radius, FullyImplicit::withRadius)
        .by(given.rounds, FullyImplicit::withRounds)
        .by(given.kappa, FullyImplicit::withKappa)
        .by(given.sigma, FullyImplicit::withSigma)
        .by(given.rho, FullyImplicit::withRho)
        .by(given.tolerance, FullyImplicit::withTolerance)
        .by(given.maxIterations, FullyImplicit::withMaxIterations)
        .by(given.angle, (method, angle) -> method.withConstantGuide(Angle.degrees(angle), mu))
        .value();
  }

  private static CoherenceTransport coherenceTransport(InpainterOptions given) {
    double mu = constantGuideMu(given);
    return new Tuned<>(CoherenceTransport.defaults())
        .by(given.radius, CoherenceTransport::withRadius)
        .by(given.kappa, CoherenceTransport::withKappa)
        .by(given.sigma, CoherenceTransport::withSigma)
        .by(given.rho, CoherenceTransport::withRho)
        .by(given.tensor, CoherenceTransport::withTensor)
        .by(given.gamma, CoherenceTransport::withAdaptedDistance)
        .by(given.angle, (method, angle) -> method.withConstantGuide(Angle.degrees(angle), mu))
        .value();
  }

  private static Guidefill guidefill(
      Guidefill defaults, InpainterOptions given, @Nullable List<Spline> splines) {
    return new Tuned<>(defaults)
        .by(given.radius, Guidefill::withRadius)
        .by(given.adaptiveRadius, Guidefill::withAdaptiveRadius)
        .by(given.mu, Guidefill::withMu)
        .by(given.confidence, Guidefill::withConfidenceThreshold)
        .by(given.maxShells, Guidefill::withMaxShells)
        .by(given.noSplines ? List.<Spline>of() : splines, Guidefill::withSplines)
        .by(given.angle, (method, angle) -> method.withConstantGuide(Angle.degrees(angle)))
        .value()
        .withGhostPixels(!given.noGhostPixels)
        .withSmartOrder(!given.noSmartOrder)
        .withTracking(!given.noTracking);
  }

  private static LeastBlur leastBlur(InpainterOptions given, @Nullable List<Spline> splines) {
    return new Tuned<>(LeastBlur.defaults().withSmartOrder(!given.noSmartOrder))
        .by(given.radius, LeastBlur::withRadius)
        .by(given.noSplines ? List.<Spline>of() : splines, LeastBlur::withSplines)
        .by(given.angle, (method, angle) -> method.withConstantGuide(Angle.degrees(angle)))
        .value();
  }

  private static ShellSolver solver(InpainterOptions given, ShellSolver standard) {
    return new Tuned<>(standard)
        .by(
            given.solver,
            (solver, iteration) ->
                new ShellSolver(iteration, solver.tolerance(), solver.maxSweeps()))
        .by(given.tolerance, ShellSolver::withTolerance)
        .by(given.maxSweeps, ShellSolver::withMaxSweeps)
        .by(given.sweeps, ShellSolver::withFixedSweeps)
        .value();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }

  /** A value that keeps its own defaults wherever an option was not given. */
  private record Tuned<T>(T value) {
    <V> Tuned<T> by(@Nullable V option, BiFunction<T, V, T> change) {
      return option == null ? this : new Tuned<>(change.apply(value, option));
    }
  }
}
