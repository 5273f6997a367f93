package org.shellfill.experiment.spectrum;

import static org.shellfill.experiment.setup.MethodName.COHERENCE_TRANSPORT;
import static org.shellfill.experiment.setup.MethodName.GUIDEFILL;
import static org.shellfill.experiment.setup.MethodName.SEMI_IMPLICIT_GUIDEFILL;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.experiment.spectrum.Parameters.FanSetup;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum;
import org.shellfill.theory.KinkingCurve;

/** Which directions the three methods' fans cover. */
final class Fans implements Experiment {

  /** From this μ/r on, a ghost pixel beside the guide weighs under e<sup>-18</sup>. */
  private static final int SHARP_MU_A_RADIUS = 6;

  private record Line(Fan fan, double guide, double measured) {}

  private final ClaimSpec withinCone;
  private final ClaimSpec onSpectrum;
  private final ClaimSpec everyDirection;
  private final FanSetup setup;
  private final Sweep<Fan, double[]> lines;
  private final Sweep<Fan, double[][]> pictures;

  Fans(ExperimentFile file, FanSetup setup, StripBackend backend) {
    withinCone = file.claim("fan-within-cone");
    onSpectrum = file.claim("fan-on-spectrum");
    everyDirection = file.claim("fan-in-every-direction");
    this.setup = setup;
    List<Fan> fans =
        Stream.of(COHERENCE_TRANSPORT, GUIDEFILL, SEMI_IMPLICIT_GUIDEFILL).map(this::fan).toList();
    lines =
        Sweep.of("fan-lines", fans, double[].class, (Fan fan) -> fan.lines(backend))
            .withCost(fan -> fan.guides().size() * Lines.COST);
    pictures =
        Sweep.of("fan-picture", fans, double[][].class, (Fan fan) -> fan.superposed(backend))
            .withCost(fan -> fan.guides().size() * Lines.COST);
  }

  private Fan fan(MethodName method) {
    return new Fan(
        method, setup.radius(), setup.mu(), setup.angles().values().stream().sorted().toList());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(lines, pictures);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<MethodName, List<Line>> linesOf = method -> read(fan(method), measurements);
    Table table =
        Table.from(lines.points().stream().flatMap(f -> read(f, measurements).stream()).toList())
            .named("fan-lines")
            .titled("The lines of each fan")
            .text("method", line -> line.fan().method().toString())
            .real("angle_deg", Line::guide)
            .real("measured_deg", Line::measured)
            .build();
    Figure figure =
        FanFigure.of(
            pictures.points(),
            fan -> measurements.of(pictures, fan),
            fan -> measurements.of(lines, fan));
    return new Findings(
        Stream.concat(Stream.of(table), figure.tables().stream()).toList(),
        List.of(figure),
        List.of(
            judgeCone(COHERENCE_TRANSPORT, linesOf.apply(COHERENCE_TRANSPORT)),
            judgeCone(GUIDEFILL, linesOf.apply(GUIDEFILL)),
            judgeSpectrum(linesOf.apply(COHERENCE_TRANSPORT)),
            judgeEveryDirection(linesOf.apply(SEMI_IMPLICIT_GUIDEFILL))));
  }

  private List<Line> read(Fan fan, Measurements measurements) {
    double[] measured = measurements.of(lines, fan);
    return IntStream.range(0, measured.length)
        .mapToObj(index -> new Line(fan, fan.guides().get(index), measured[index]))
        .toList();
  }

  private Claim judgeCone(MethodName method, List<Line> fan) {
    double shallowest =
        fan.stream().mapToDouble(line -> Lines.steepness(line.measured())).min().orElseThrow();
    return withinCone
        .forCase(method.toString())
        .atLeast(KinkingCurve.criticalAngle(setup.radius()).degrees(), shallowest)
        .withNote("the shallowest line, in degrees");
  }

  private Claim judgeSpectrum(List<Line> fan) {
    boolean wholeDegrees = fan.stream().allMatch(line -> line.guide() == Math.rint(line.guide()));
    if (setup.radius() != 3 || setup.mu() < 100 || !wholeDegrees) {
      return onSpectrum.skipped(
          "it needs r = 3, μ ≥ 100 and whole degrees, which keep the guides clear of transitions");
    }
    List<Angle> spectrum = AngularSpectrum.of(Neighbourhood.BALL, setup.radius()).angles();
    return largestMiss(
        onSpectrum,
        fan,
        line ->
            spectrum.stream()
                .mapToDouble(angle -> Math.abs(angle.degrees() - line.measured()))
                .min()
                .orElseThrow());
  }

  private Claim judgeEveryDirection(List<Line> fan) {
    return setup.mu() < SHARP_MU_A_RADIUS * setup.radius()
        ? everyDirection.skipped("it holds as μ → ∞, and needs μ ≥ " + SHARP_MU_A_RADIUS + "r")
        : largestMiss(everyDirection, fan, line -> Math.abs(line.measured() - line.guide()));
  }

  private static Claim largestMiss(ClaimSpec spec, List<Line> fan, ToDoubleFunction<Line> miss) {
    Line worst = Collections.max(fan, Comparator.comparingDouble(miss));
    return spec.near(0, miss.applyAsDouble(worst))
        .withNote("largest miss in degrees, at a guide of " + Numbers.show(worst.guide()) + "°");
  }
}
