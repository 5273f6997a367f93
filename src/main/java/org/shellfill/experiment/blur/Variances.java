package org.shellfill.experiment.blur;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.ImpulseResponse;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Precision;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.walk.StoppedWalk;

/** The blur's variance from the image, the walk and HHS 2018, eq. 75 (Figure 27). */
final class Variances implements Experiment {

  /** At θ = 0, μ rises to this multiple of r; much further, and no strip can hold the blur. */
  private static final int SHARPEST = 4;

  private record Point(GuidedMethod method, int row) {
    Optional<Footprint> footprint() {
      return Footprint.of(method.stencil(), row);
    }
  }

  private record Request(Variance.Varied varied, int size, Point point) {}

  private record Measured(double image, double walk) {}

  private final ExperimentFile file;
  private final Precision precision;
  private final List<Request> requests = new ArrayList<>();
  private final Sweep<Point, Measured> sweep;

  Variances(ExperimentFile file, Parameters parameters, StripBackend backend) {
    this.file = file;
    precision = backend.description().precision();
    parameters.methods().stream().distinct().forEach(name -> request(name, parameters));
    requestHorizontal(MethodName.GUIDEFILL, parameters);
    requestHorizontal(MethodName.SEMI_IMPLICIT_GUIDEFILL, parameters);
    List<Point> points =
        requests.stream()
            .map(Request::point)
            .distinct()
            .filter(at -> at.footprint().isPresent())
            .toList();
    sweep =
        Sweep.of("blur-variance", points, Measured.class, (Point at) -> measure(at, backend))
            .withCost(at -> 30.0 * at.row() * at.footprint().orElseThrow().width());
  }

  private void request(String name, Parameters parameters) {
    int size = parameters.size();
    for (double degrees : parameters.angles().values().stream().sorted().toList()) {
      GuidedMethod method = parameters.guided("methods", name, degrees);
      requests.add(new Request(Variance.Varied.ANGLE, size, new Point(method, size)));
    }
    GuidedMethod method = parameters.guided("methods", name, parameters.angle());
    for (int row : Parameters.rows(parameters.depths(), size)) {
      requests.add(new Request(Variance.Varied.DEPTH, size, new Point(method, row)));
    }
    for (int each : parameters.sizes().wholes().stream().sorted().toList()) {
      requests.add(new Request(Variance.Varied.H, each, new Point(method, each)));
    }
  }

  private void requestHorizontal(MethodName name, Parameters parameters) {
    int radius = parameters.radius();
    int size = parameters.size();
    for (int mu = 0; mu <= SHARPEST * radius; mu += radius) {
      GuidedMethod method = new GuidedMethod(NamedMethod.of(name), radius, mu, 0);
      requests.add(new Request(Variance.Varied.MU, size, new Point(method, size)));
    }
  }

  private static Measured measure(Point point, StripBackend backend) {
    Stencil stencil = point.method().stencil();
    return new Measured(
        new ImpulseResponse(stencil, point.row(), point.footprint().orElseThrow())
            .byColumn(backend)
            .columnVariance(),
        new StoppedWalk(stencil, point.row()).law().columnVariance());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Variance> all = new ArrayList<>();
    List<Variance> measured = new ArrayList<>();
    for (Request request : requests) {
      Point at = request.point();
      boolean measurable = at.footprint().isPresent();
      Measured found =
          measurable ? measurements.of(sweep, at) : new Measured(Double.NaN, Double.NaN);
      Variance variance =
          new Variance(
              request.varied(), at.method(), request.size(), at.row(), found.image(), found.walk());
      all.add(variance);
      if (measurable) {
        measured.add(variance);
      }
    }
    VarianceFigures drawn = new VarianceFigures(all);
    String coverage =
        "%s points; %s more are singular or too wide to measure"
            .formatted(measured.size(), all.size() - measured.size());
    double rounding = precision.epsilon() * largest(measured, Variance::row);
    return new Findings(
        List.of(drawn.table()),
        drawn.figures(),
        List.of(
            file.claim("variance-walk")
                .atMost(rounding, largest(measured, Variance::missOfWalk))
                .withNote(coverage),
            file.claim("variance-formula")
                .near(0, largest(measured, Variance::missOfFormula))
                .withNote(coverage),
            horizontal(all)));
  }

  private static double largest(List<Variance> variances, ToDoubleFunction<Variance> value) {
    return variances.stream().mapToDouble(value).reduce(0, Math::max);
  }

  private Claim horizontal(List<Variance> all) {
    ClaimSpec spec = file.claim("agree-at-zero");
    List<Variance> sharpest =
        all.stream()
            .filter(at -> at.varied() == Variance.Varied.MU)
            .filter(at -> at.method().mu() == SHARPEST * at.method().radius())
            .toList();
    Variance direct = sharpest.get(0);
    Variance semiImplicit = sharpest.get(1);
    if (new Point(semiImplicit.method(), semiImplicit.row()).footprint().isEmpty()
        || Blur.isAbsent(direct.method().stencil())) {
      return spec.skipped("at this radius and size one blur is absent, or too wide to measure");
    }
    return spec.expecting(Math.log10(semiImplicit.formula() / direct.formula()))
        .near(0, Math.log10(semiImplicit.image() / direct.image()))
        .withNote(
            "log₁₀ of semi-implicit over direct variance, at μ = "
                + Numbers.show(direct.method().mu()));
  }
}
