package org.shellfill.experiment.leastblur;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.Footprint;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** The linear programme's optimum, against the blur of inpainted pixels. */
final class Optimum implements Experiment {

  static final List<MethodName> METHODS =
      List.of(
          MethodName.COHERENCE_TRANSPORT,
          MethodName.GUIDEFILL,
          MethodName.SEMI_IMPLICIT_GUIDEFILL,
          MethodName.LEAST_BLUR);

  /** The set-up of HHS 2018, Figure 24, at which Guidefill's blur is shown. */
  private static final GuidedMethod GUIDEFILL_AT_73 = guided(MethodName.GUIDEFILL, 3, 100, 73);

  private static final GuidedMethod LEAST_BLUR_AT_73 = guided(MethodName.LEAST_BLUR, 3, 0, 73);

  private final ExperimentFile file;
  private final int radius;
  private final List<Integer> radii;
  private final List<GuidedMethod> drawn = new ArrayList<>();
  private final Sweep<GuidedMethod, Reading.Measured> sweep;

  Optimum(ExperimentFile file, Parameters parameters, StripBackend backend) {
    this.file = file;
    radius = parameters.radius();
    radii =
        Stream.concat(Stream.of(radius), parameters.radii().wholes().stream())
            .distinct()
            .sorted()
            .toList();
    List<Double> guides = parameters.angles().values().stream().sorted().toList();
    for (MethodName name : METHODS) {
      for (int each : name == MethodName.LEAST_BLUR ? radii : List.of(radius)) {
        guides.forEach(guide -> drawn.add(guided(name, each, parameters.mu(), guide)));
      }
    }
    drawn.forEach(method -> Keys.check("angles", () -> Footprint.required(method, Reading.ROWS)));
    List<GuidedMethod> points =
        Stream.concat(drawn.stream(), Stream.of(GUIDEFILL_AT_73, LEAST_BLUR_AT_73))
            .distinct()
            .toList();
    sweep =
        Sweep.of(
                "blur-and-bound",
                points,
                Reading.Measured.class,
                (GuidedMethod method) -> Reading.measure(method, backend))
            .withCost(method -> 1e5 * method.radius());
  }

  static GuidedMethod guided(MethodName name, int radius, double mu, double degrees) {
    return new GuidedMethod(NamedMethod.of(name), radius, name.hasMu() ? mu : 0, degrees);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> all =
        drawn.stream().map(at -> new Reading(at, measurements.of(sweep, at))).toList();
    List<Reading> ours = all.stream().filter(Optimum::isLeastBlur).toList();
    List<Reading> others = all.stream().filter(at -> !isLeastBlur(at)).toList();
    double saving =
        measurements.of(sweep, GUIDEFILL_AT_73).blur()
            / measurements.of(sweep, LEAST_BLUR_AT_73).blur();
    OptimumFigures figures = new OptimumFigures(all, radius, radii);
    return new Findings(
        List.of(figures.table()),
        figures.figures(),
        List.of(
            file.claim("no-kinking")
                .near(0, largest(ours, at -> Math.abs(at.kink())))
                .withNote("largest kink in degrees"),
            file.claim("attains-optimum")
                .near(0, largest(ours, at -> Math.abs(at.excessOver(at.measured().optimum()))))
                .withNote("largest relative miss, over %s radii and guides".formatted(ours.size())),
            file.claim("none-below")
                .atMost(0, largest(others, at -> -at.excessOver(at.measured().optimumAlongLine())))
                .withNote("largest relative shortfall"),
            file.claim("a-ninth").near(9, saving).withNote("Guidefill's variance over ours"),
            diverges(ours)));
  }

  private Claim diverges(List<Reading> ours) {
    ClaimSpec spec = file.claim("diverges");
    return ours.stream()
        .filter(at -> at.shallowBound() > 1)
        .map(at -> at.measured().blur() / at.shallowBound())
        .min(Comparator.naturalOrder())
        .map(least -> spec.atLeast(1, least).withNote("least ratio of blur to (cot θ − r)²"))
        .orElseGet(() -> spec.skipped("no guide is shallow enough: cot θ must exceed r + 1"));
  }

  private static boolean isLeastBlur(Reading reading) {
    return reading.method().method().equals(NamedMethod.of(MethodName.LEAST_BLUR));
  }

  private static double largest(List<Reading> readings, ToDoubleFunction<Reading> value) {
    return readings.stream().mapToDouble(value).max().orElseThrow();
  }
}
